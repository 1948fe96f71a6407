package throng.bench;

import sim.engine.SimState;
import sim.field.continuous.Continuous3D;
import sim.util.Double3D;
import throng.engine.Agent;
import throng.engine.Model;
import throng.space.Vec;
import throng.space.VecSum;

/** Couzin's three zones in 3D, with one query and one loop for all zones. */
@SuppressWarnings("serial")
final class PlainCouzin extends PlainModel {

  private final double repulsion = number("repulsion-radius");
  private final double orientation = repulsion + number("orientation-width");
  private final double sight = orientation + number("attraction-width");
  private final double leastCosine = Math.cos(Math.toRadians(number("field-of-view") / 2));
  private final double turn = Math.toRadians(number("turn-rate")) * number("time-step");
  private final double stride = number("speed") * number("time-step");
  private final double noise = number("noise");
  private final Continuous3D field = new Continuous3D(sight, 1, 1, 1);

  private final class Individual extends Mover {
    Double3D at;

    @Override
    public void step(SimState state) {
      field.getNeighborsWithinDistance(at, sight, false, false, found);
      VecSum away = new VecSum();
      VecSum along = new VecSum();
      VecSum toward = new VecSum();
      for (int i = 0; i < found.numObjs; i++) {
        Individual other = (Individual) found.objs[i];
        Vec offset = new Vec(other.x - x, other.y - y, other.z - z);
        double square = offset.lengthSquared();
        if (square >= sight * sight || square == 0) {
          continue;
        }
        double distance = Math.sqrt(square);
        if (distance < repulsion) {
          away.add(offset.times(-1 / distance));
        } else if (offset.dot(new Vec(u, v, w)) >= leastCosine * distance) {
          if (distance < orientation) {
            along.add(new Vec(other.u, other.v, other.w));
          } else {
            toward.add(offset.times(1 / distance));
          }
        }
      }
      steer(away.count() > 0 ? away.total() : along.total().unit().plus(toward.total().unit()));
    }

    private void steer(Vec social) {
      head(social.x(), social.y(), social.z());
      double error = noise * random.nextGaussian();
      tilt(Math.cos(error), Math.sin(error), 2 * Math.PI * random.nextDouble());
      Vec heading = new Vec(u, v, w);
      Vec wish = new Vec(nextU, nextV, nextW);
      if (wish.dot(heading) < Math.cos(turn)) {
        Vec side = wish.minus(heading.times(wish.dot(heading))).unit();
        Vec next = heading.times(Math.cos(turn)).plus(side.times(Math.sin(turn)));
        head(next.x(), next.y(), next.z());
      }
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

  PlainCouzin(Model original) {
    super(original);
  }

  @Override
  Mover copyOf(Agent<?> agent) {
    return new Individual();
  }
}
