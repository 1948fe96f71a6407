package throng.bench;

import sim.engine.SimState;
import sim.field.continuous.Continuous3D;
import sim.util.Double3D;
import throng.engine.Agent;
import throng.engine.Model;
import throng.space.Vec;
import throng.space.VecSum;

/** Boids, with one query and one loop for the three social rules. */
@SuppressWarnings("serial")
final class PlainBoids extends PlainModel {

  private final Rule center = rule("center");
  private final Rule avoid = rule("avoid");
  private final Rule align = rule("align");
  private final double sight = Math.max(center.radius, Math.max(avoid.radius, align.radius));
  private final Vec carrot = new Vec(number("carrot-x"), number("carrot-y"), number("carrot-z"));
  private final double carrotWeight = number("carrot-weight");
  private final double agility = number("agility");
  private final double stride = number("time-step");
  private final Continuous3D field = new Continuous3D(sight, 1, 1, 1);

  private record Rule(double radius, double leastCosine, double weight) {
    boolean sees(double distance, double ahead) {
      return distance <= radius && ahead >= leastCosine * distance;
    }

    Vec of(VecSum sum) {
      return sum.mean().capped(1).times(weight);
    }
  }

  private final class Boid extends Mover {
    Double3D at;

    @Override
    public void step(SimState state) {
      field.getNeighborsWithinDistance(at, sight, false, false, found);
      Vec heading = new Vec(u, v, w);
      VecSum toward = new VecSum();
      VecSum away = new VecSum();
      VecSum along = new VecSum();
      for (int i = 0; i < found.numObjs; i++) {
        Boid other = (Boid) found.objs[i];
        Vec offset = new Vec(other.x - x, other.y - y, other.z - z);
        if (offset.lengthSquared() > sight * sight || other == this) {
          continue;
        }
        double distance = offset.length();
        double ahead = offset.dot(heading);
        if (center.sees(distance, ahead)) {
          toward.add(offset);
        }
        if (avoid.sees(distance, ahead)) {
          away.add(offset.times(-1));
        }
        if (align.sees(distance, ahead)) {
          along.add(new Vec(other.u, other.v, other.w));
        }
      }
      Vec toCarrot = carrot.minus(new Vec(x, y, z));
      if (avoid.sees(toCarrot.length(), toCarrot.dot(heading))) {
        away.add(toCarrot.times(-1));
      }
      Vec goal =
          center
              .of(toward)
              .plus(avoid.of(away))
              .plus(align.of(along))
              .plus(toCarrot.capped(1).times(carrotWeight))
              .unit();
      Vec next = heading.times(1 - agility).plus(goal.times(agility));
      head(next.x(), next.y(), next.z());
    }

    @Override
    void move() {
      advance(stride);
    }

    @Override
    void place() {
      at = new Double3D(x + FAR, y + FAR, z + FAR);
      field.setObjectLocation(this, at);
    }
  }

  PlainBoids(Model original) {
    super(original);
  }

  @Override
  Mover copyOf(Agent<?> agent) {
    return new Boid();
  }

  private Rule rule(String name) {
    double angle = number(name + "-angle");
    return new Rule(
        number(name + "-radius"),
        angle >= Math.PI ? -2 : Math.cos(angle),
        number(name + "-weight"));
  }
}
