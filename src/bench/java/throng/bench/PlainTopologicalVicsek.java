package throng.bench;

import sim.engine.SimState;
import sim.field.continuous.Continuous2D;
import sim.util.Double2D;
import throng.engine.Agent;
import throng.engine.Model;

/**
 * Vicsek's model with the nearest neighbors. MASON's search for those is neither exact nor
 * toroidal, so a radius grows until it holds enough.
 */
@SuppressWarnings("serial")
final class PlainTopologicalVicsek extends PlainModel {

  private final int wanted = (int) number("nearest");
  private final double speed = number("speed");
  private final double noise = number("noise");
  private final double side = number("box-size");

  /** About the usual distance of the farthest neighbor, and a whole fraction of the side. */
  private final double cell =
      side / Math.floor(side / (Math.sqrt(wanted * side * side / number("count") / Math.PI)));

  private final Continuous2D field = new Continuous2D(cell, side, side);
  private final Particle[] nearest = new Particle[wanted];
  private final double[] squares = new double[wanted];

  private final class Particle extends Mover {
    Double2D at;

    @Override
    public void step(SimState state) {
      double radius = cell;
      while (keepNearest(radius) < wanted) {
        radius += cell;
      }
      double sumU = u;
      double sumV = v;
      for (Particle other : nearest) {
        sumU += other.u;
        sumV += other.v;
      }
      double angle = Math.atan2(sumV, sumU) + Math.PI * noise * (2 * random.nextDouble() - 1);
      nextU = Math.cos(angle);
      nextV = Math.sin(angle);
    }

    private int keepNearest(double radius) {
      field.getNeighborsWithinDistance(at, radius, true, false, found);
      int held = 0;
      for (int i = 0; i < found.numObjs; i++) {
        Particle other = (Particle) found.objs[i];
        double square = field.tds(at, other.at);
        if (other != this && square < (held < wanted ? radius * radius : squares[held - 1])) {
          int place = held < wanted ? held++ : held - 1;
          for (; place > 0 && square < squares[place - 1]; place--) {
            squares[place] = squares[place - 1];
            nearest[place] = nearest[place - 1];
          }
          squares[place] = square;
          nearest[place] = other;
        }
      }
      return held;
    }

    @Override
    void move() {
      advance(speed);
      x = field.stx(x);
      y = field.sty(y);
    }

    @Override
    void place() {
      at = new Double2D(x, y);
      field.setObjectLocation(this, at);
    }
  }

  PlainTopologicalVicsek(Model original) {
    super(original);
  }

  @Override
  Mover copyOf(Agent<?> agent) {
    return new Particle();
  }
}
