package throng.models.couzin;

import java.util.List;
import net.jafama.StrictFastMath;
import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Neighbors;
import throng.engine.Saved;
import throng.engine.Sensing;
import throng.engine.Sensing.Zone;
import throng.models.couzin.Couzin.ZoneSums;
import throng.space.Vec;

/**
 * An animal that avoids those too close, and otherwise aligns with and approaches those in sight.
 */
@SuppressWarnings("serial")
public class Individual extends Agent<Couzin> implements Sensing {
  /** One for each {@link Trait}. */
  @Saved double[] scores = new double[Trait.COUNT];

  protected Individual() {}

  void drawScores() {
    for (int i = 0; i < scores.length; i++) {
      do {
        scores[i] = random().normal();
      } while (Math.abs(scores[i]) > Trait.MAX_SCORE);
    }
  }

  @Override
  public void step(SimState state) {
    Couzin model = model();
    Vec erring = turned(desiredDirection(), model.noise.get() * random().normal());
    // Normalized again, or rounding would add up over a long run.
    Vec next = towards(erring).unit();
    setHeading(next);
    moveBy(next.times(speed() * model.timeStep.get()));
  }

  /** Returns the unit vector toward which it wants to turn, before noise. */
  protected Vec desiredDirection() {
    Vec v = heading();
    Vec social = socialDirection().unitOr(v);
    return isInformed()
        ? social.plus(Couzin.GOAL.times(model().goalWeight.get())).unitOr(v)
        : social;
  }

  private Vec socialDirection() {
    Couzin model = model();
    Neighbors<?> tooClose = neighborsInZone(0, repulsionRadius(), Math.PI);
    if (tooClose.count() > 0) {
      return tooClose.sumOfDirections().times(-1);
    }
    Vec orientation = orientation();
    Vec attraction = attraction();
    if (!model.hasZones()) {
      return heading().plus(orientation).plus(attraction);
    }
    return model.zoneSums.is(ZoneSums.UNIT)
        ? orientation.unit().plus(attraction.unit())
        : orientation.plus(attraction);
  }

  /** Returns the sum of the headings in the zone of orientation. */
  protected Vec orientation() {
    return neighborsInZone(0, orientationRadius(), halfAngle()).sumOfHeadings();
  }

  /** Returns the sum of the unit vectors toward those in the zone of attraction. */
  protected Vec attraction() {
    double inner = model().hasZones() ? orientationRadius() : 0;
    return neighborsInZone(inner, sight(), halfAngle()).sumOfDirections();
  }

  /** The wish if it can turn that far in one step, else as far toward it as it can. */
  private Vec towards(Vec wish) {
    Couzin model = model();
    double theta =
        Math.toRadians(model.turnRate.get() * model.turnRateTrait.factorOf(this))
            * model.timeStep.get();
    Vec v = heading();
    if (theta >= Math.PI || wish.dot(v) >= StrictFastMath.cos(theta)) {
      return wish;
    }
    Vec side = wish.minus(v.times(wish.dot(v)));
    boolean opposite = side.lengthSquared() < 1e-20 && wish.dot(v) < 0;
    return opposite
        ? turned(v, theta)
        : v.times(StrictFastMath.cos(theta)).plus(side.unit().times(StrictFastMath.sin(theta)));
  }

  /** Turned by an angle toward a random side. */
  private Vec turned(Vec direction, double angle) {
    return model().dimensions.get() == 2
        ? direction.rotated(random().chance(0.5) ? angle : -angle)
        : direction.tilted(StrictFastMath.cos(angle), StrictFastMath.sin(angle), random().angle());
  }

  public boolean isInformed() {
    return id() < model().informed.get();
  }

  /** Returns its speed, which is the model's unless individuals differ. */
  protected double speed() {
    return model().speed.get() * model().speedTrait.factorOf(this);
  }

  /** The angle from its heading to its blind cone, in radians. */
  private double halfAngle() {
    return Math.PI * (model().fieldOfView.get() / 360);
  }

  private double repulsionRadius() {
    return model().repulsionRadius.get() * model().repulsionTrait.factorOf(this);
  }

  /** With informed rules there is one social zone, and this is where it ends. */
  private double orientationRadius() {
    Couzin model = model();
    double width =
        model.hasZones()
            ? model.orientationWidth.get()
            : model.sight() - model.repulsionRadius.get();
    return repulsionRadius() + width * model.orientationTrait.factorOf(this);
  }

  /** Where its outermost zone ends. */
  private double sight() {
    Couzin model = model();
    double width =
        model.hasZones()
            ? model.sight() - model.repulsionRadius.get() - model.orientationWidth.get()
            : 0;
    return orientationRadius() + width * model.attractionTrait.factorOf(this);
  }

  @Override
  public List<Zone> zones() {
    Zone repulsion = new Zone("repulsion", repulsionRadius(), Math.PI);
    return model().hasZones()
        ? List.of(
            repulsion,
            new Zone("orientation", orientationRadius(), halfAngle()),
            new Zone("attraction", sight(), halfAngle()))
        : List.of(repulsion, new Zone("attraction and orientation", sight(), halfAngle()));
  }
}
