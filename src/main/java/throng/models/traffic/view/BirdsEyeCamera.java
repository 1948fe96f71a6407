package throng.models.traffic.view;

import java.awt.geom.Rectangle2D;
import java.util.function.BooleanSupplier;
import throng.space.Vec;
import throng.views.Camera;
import throng.views.Focus;
import throng.views.OrbitCamera;
import throng.views.PlanCamera;
import throng.views.Projection;

/**
 * A plan that can be tilted into a perspective. Both look at the same place and zoom together; a
 * drag pans the plan, and orbits the perspective.
 */
final class BirdsEyeCamera implements Camera {
  /** The perspective comes closer, because it foreshortens the ground. */
  private static final double CLOSENESS = 0.62;

  private final PlanCamera plan;
  private final OrbitCamera orbit;
  private final BooleanSupplier tilted;

  BirdsEyeCamera(PlanCamera plan, BooleanSupplier tilted) {
    this.plan = plan;
    this.tilted = tilted;
    orbit = new OrbitCamera(this::aim, false).aboveGround();
  }

  private Focus aim() {
    Focus seen = plan.seen();
    double radius = CLOSENESS * Math.sqrt(seen.half().x() * seen.half().y());
    return new Focus(seen.center(), new Vec(radius, radius, radius));
  }

  private Camera active() {
    return tilted.getAsBoolean() ? orbit : plan;
  }

  @Override
  public Projection onto(Rectangle2D area) {
    return active().onto(area);
  }

  @Override
  public void drag(double right, double down) {
    active().drag(right, down);
  }

  @Override
  public void zoom(double factor) {
    plan.zoom(factor);
  }

  @Override
  public void copyPose(Camera other) {
    if (other instanceof BirdsEyeCamera same) {
      plan.copyPose(same.plan);
      orbit.copyPose(same.orbit);
    }
  }
}
