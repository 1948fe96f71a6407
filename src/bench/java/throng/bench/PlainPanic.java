package throng.bench;

import java.util.List;
import sim.engine.SimState;
import sim.field.continuous.Continuous2D;
import sim.util.Double2D;
import throng.engine.Agent;
import throng.engine.Model;
import throng.models.crowd.CrowdModel;
import throng.models.crowd.Floor;
import throng.models.crowd.Pedestrian;
import throng.space.Vec;
import throng.space.Walls;

/** The social force in the room with one door, for the time before anybody has left. */
@SuppressWarnings("serial")
final class PlainPanic extends PlainModel {

  private final double mass = number("mass");
  private final double relaxationTime = number("relaxation-time");
  private final double strength = number("repulsion-strength");
  private final double range = number("repulsion-range");
  private final double stiffness = number("body-stiffness");
  private final double friction = number("sliding-friction");
  private final double cutoff = number("force-cutoff");
  private final double widest = number("diameter-max");
  private final double desiredSpeed = number("desired-speed");
  private final double timeStep = number("time-step");
  private final transient Floor floor = ((CrowdModel) original).floor();
  private final transient List<Walls.Segment> walls = floor.walls().segments();
  private final Continuous2D field = new Continuous2D(widest + cutoff, 1, 1);

  private final class Person extends Mover {
    final double radius;
    Double2D at;

    Person(double radius) {
      this.radius = radius;
    }

    @Override
    public void step(SimState state) {
      Vec way = floor.door(0).wayFrom(new Vec(x, y), radius).unit();
      nextU = u + timeStep * (desiredSpeed * way.x() - u) / relaxationTime;
      nextV = v + timeStep * (desiredSpeed * way.y() - v) / relaxationTime;
      field.getNeighborsWithinDistance(at, radius + widest / 2 + cutoff, false, false, found);
      for (int i = 0; i < found.numObjs; i++) {
        Person other = (Person) found.objs[i];
        if (other != this) {
          meet(x - other.x, y - other.y, radius + other.radius, other.u - u, other.v - v);
        }
      }
      for (int i = 0; i < walls.size(); i++) {
        Vec along = walls.get(i).to().minus(walls.get(i).from());
        Vec offset = new Vec(x, y).minus(walls.get(i).from());
        double share = offset.dot(along) / along.lengthSquared();
        share = share < 0 ? 0 : share > 1 ? 1 : share;
        meet(offset.x() - share * along.x(), offset.y() - share * along.y(), radius, -u, -v);
      }
    }

    private void meet(double dx, double dy, double touching, double relativeU, double relativeV) {
      double square = dx * dx + dy * dy;
      if (square <= (touching + cutoff) * (touching + cutoff)) {
        double distance = Math.sqrt(square);
        double normalX = dx / distance;
        double normalY = dy / distance;
        double overlap = touching - distance;
        double contact = overlap > 0 ? overlap : 0;
        double push = strength * Math.exp(overlap / range) + stiffness * contact;
        double rub = friction * contact * (relativeV * normalX - relativeU * normalY);
        nextU += timeStep / mass * (push * normalX - rub * normalY);
        nextV += timeStep / mass * (push * normalY + rub * normalX);
      }
    }

    @Override
    void move() {
      advance(timeStep);
    }

    @Override
    void place() {
      at = new Double2D(x, y);
      field.setObjectLocation(this, at);
    }
  }

  PlainPanic(Model original) {
    super(original);
  }

  @Override
  Mover copyOf(Agent<?> agent) {
    return new Person(((Pedestrian<?>) agent).radius());
  }
}
