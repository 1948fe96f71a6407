package throng.models.couzin;

import java.util.List;
import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Neighbors;
import throng.engine.Saved;
import throng.engine.Sensing;
import throng.engine.Sensing.Zone;
import throng.models.couzin.Couzin.ZoneSums;
import throng.space.Vec;
import throng.space.VecSum;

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
    Vec goal = Couzin.GOAL.times(isInformed() ? model().goalWeight.get() : 0);
    return socialDirection().unitOr(v).plus(goal).unitOr(v);
  }

  private Vec socialDirection() {
    Couzin model = model();
    VecSum wish = new VecSum();
    Neighbors<?> tooClose = neighborsInZone(0, repulsionRadius(), Math.PI);
    if (tooClose.count() > 0) {
      wish.add(tooClose.sumOfDirections().times(-1));
    } else if (!model.hasZones()) {
      wish.add(heading().plus(orientation()).plus(attraction()));
    } else if (model.zoneSums.is(ZoneSums.UNIT)) {
      wish.add(orientation().unit().plus(attraction().unit()));
    } else {
      wish.add(orientation().plus(attraction()));
    }
    return wish.total();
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
    Vec limit = Vec.atAngle(theta);
    double ahead = wish.dot(v);
    Vec side = wish.minus(v.times(ahead));
    VecSum next = new VecSum();
    if (ahead >= limit.x() || theta >= Math.PI) {
      next.add(wish);
    } else if (side.lengthSquared() < 1e-20 && ahead < 0) {
      next.add(turned(v, theta));
    } else {
      next.add(v.times(limit.x()).plus(side.unit().times(limit.y())));
    }
    return next.total();
  }

  /** Turned by an angle toward a random side. */
  private Vec turned(Vec direction, double angle) {
    if (model().dimensions.get() == 2) {
      return direction.rotated(random().chance(0.5) ? angle : -angle);
    }
    Vec turn = Vec.atAngle(angle);
    return direction.tilted(turn.x(), turn.y(), random().angle());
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
