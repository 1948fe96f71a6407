package throng.bench;

import sim.engine.SimState;
import sim.field.continuous.Continuous3D;
import sim.util.Double3D;
import throng.engine.Agent;
import throng.engine.Model;

/** Vicsek's model in a cube whose side is a whole number of radii. */
@SuppressWarnings("serial")
final class PlainVicsek3D extends PlainModel {

  private final double radius = number("radius");
  private final double speed = number("speed");
  private final double noise = number("noise");
  private final double side = number("box-size");
  private final Continuous3D field = new Continuous3D(radius, side, side, side);

  private final class Particle extends Mover {
    Double3D at;

    @Override
    public void step(SimState state) {
      field.getNeighborsWithinDistance(at, radius, true, false, found);
      double sumU = 0;
      double sumV = 0;
      double sumW = 0;
      for (int i = 0; i < found.numObjs; i++) {
        Particle other = (Particle) found.objs[i];
        if (field.tds(at, other.at) < radius * radius) {
          sumU += other.u;
          sumV += other.v;
          sumW += other.w;
        }
      }
      head(sumU, sumV, sumW);
      double cos = 1 - 2 * noise * random.nextDouble();
      tilt(cos, Math.sqrt(1 - cos * cos), 2 * Math.PI * random.nextDouble());
    }

    @Override
    void move() {
      advance(speed);
      x = field.stx(x);
      y = field.sty(y);
      z = field.stz(z);
    }

    @Override
    void place() {
      at = new Double3D(x, y, z);
      field.setObjectLocation(this, at);
    }
  }

  PlainVicsek3D(Model original) {
    super(original);
  }

  @Override
  Mover copyOf(Agent<?> agent) {
    return new Particle();
  }
}
