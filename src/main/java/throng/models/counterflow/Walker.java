package throng.models.counterflow;

import java.util.ArrayList;
import java.util.List;
import sim.engine.SimState;
import throng.engine.Saved;
import throng.models.counterflow.CollisionPrediction.Other;
import throng.models.counterflow.Counterflow.Force;
import throng.models.crowd.Pedestrian;
import throng.space.Bodies;
import throng.space.Vec;

/** Someone who walks round and round the corridor, to the right or to the left. */
@SuppressWarnings("serial")
public class Walker extends Pedestrian<Counterflow> {
  @Saved private int sense;

  /** Whether this lap's crossing has been counted; one may be pushed back through the door. */
  @Saved private boolean crossed;

  // The noise and the prediction, held for a tick.
  @Saved private double swerveX;
  @Saved private double swerveY;

  protected Walker() {}

  void begin(double bodyRadius, int wantedSense) {
    setRadius(bodyRadius);
    sense = wantedSense;
  }

  /** s: +1 for one who wants to go along +x, -1 for the others. */
  public int sense() {
    return sense;
  }

  @Override
  public Vec direction() {
    Vec onward = new Vec(sense, 0);
    return model().hasDoor() && beyondDoor() < 0
        ? model()
            .corridor()
            .door(sense, model().doorWidth.get())
            .wayFrom(position(), radius())
            .unitOr(onward)
        : onward;
  }

  @Override
  public void step(SimState state) {
    Counterflow model = model();
    if (model.isTimeToSwerve) {
      Vec swerve = model.force.is(Force.PREDICTION) ? noise().plus(avoidance()) : noise();
      swerveX = swerve.x();
      swerveY = swerve.y();
    }
    model.crowd().steer(this, direction().times(desiredSpeed()));
    model.crowd().addAcceleration(this, new Vec(swerveX, swerveY));
  }

  /** Returns u, in m/s. */
  protected double desiredSpeed() {
    return model().desiredSpeed.get();
  }

  private Vec noise() {
    double held = model().bodies.stepsPerTick() * model().bodies.timeStep().get();
    return new Vec(random().normal(), random().normal())
        .times(model().noise.get() / Math.sqrt(held));
  }

  /** The range covers half the corridor, so a cell list would gain nothing. */
  private Vec avoidance() {
    Counterflow model = model();
    Bodies everybody = model.people().bodies();
    Vec position = position();
    Vec velocity = velocity();
    double range = model.predictionRange.get();
    List<Other> others = new ArrayList<>();
    for (int row = 0; row < everybody.count(); row++) {
      Vec offset = model.space().offset(position, everybody.positions().get(row));
      if (offset.lengthSquared() > 0 && offset.lengthSquared() < range * range) {
        others.add(new Other(offset, velocity.minus(everybody.motions().get(row))));
      }
    }
    return model.prediction().acceleration(velocity, others);
  }

  /** The quarters around the seam begin a new lap, and no crossing is counted in them. */
  void noteCrossing() {
    double beyond = beyondDoor();
    if (beyond < -Corridor.LENGTH / 4) {
      crossed = false;
    } else if (!crossed && beyond > 0 && beyond < Corridor.LENGTH / 4) {
      crossed = true;
      model().passages.add(sense);
    }
  }

  private double beyondDoor() {
    return sense * (position().x() - Corridor.MIDDLE);
  }

  /** s v_x / u. */
  double efficiency() {
    return sense * velocity().x() / desiredSpeed();
  }
}
