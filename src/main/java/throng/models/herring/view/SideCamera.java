package throng.models.herring.view;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import throng.space.Vec;
import throng.views.Camera;
import throng.views.Focus;
import throng.views.OrbitCamera;
import throng.views.PlanCamera;
import throng.views.Projection;

/**
 * Looks at a box along y without perspective, so that heights can be read; or orbits a part of it.
 */
final class SideCamera implements Camera {
  private final PlanCamera side;
  private final OrbitCamera orbit;
  private final BooleanSupplier orbits;

  SideCamera(Focus box, Supplier<Focus> closeUp, BooleanSupplier orbits) {
    Focus upright = new Focus(upright(box.center()), upright(box.half()));
    side = new PlanCamera(() -> upright);
    orbit = new OrbitCamera(closeUp, false);
    this.orbits = orbits;
  }

  private static Vec upright(Vec point) {
    return new Vec(point.x(), point.z());
  }

  private Camera inUse() {
    return orbits.getAsBoolean() ? orbit : side;
  }

  @Override
  public Projection onto(Rectangle2D area) {
    return orbits.getAsBoolean() ? orbit.onto(area) : new Elevation(side.onto(area));
  }

  @Override
  public void drag(double right, double down) {
    inUse().drag(right, down);
  }

  @Override
  public void zoom(double factor) {
    inUse().zoom(factor);
  }

  @Override
  public void copyPose(Camera other) {
    if (other instanceof SideCamera same) {
      side.copyPose(same.side);
      orbit.copyPose(same.orbit);
    }
  }

  private record Elevation(Projection flat) implements Projection {
    @Override
    public Spot of(Vec point) {
      return flat.of(upright(point));
    }

    @Override
    public Vec under(Point2D pixel, Vec reference) {
      Vec found = flat.under(pixel, upright(reference));
      return new Vec(found.x(), reference.y(), found.y());
    }

    @Override
    public double scaleAtCenter() {
      return flat.scaleAtCenter();
    }

    @Override
    public boolean hasDepth() {
      return false;
    }
  }
}
