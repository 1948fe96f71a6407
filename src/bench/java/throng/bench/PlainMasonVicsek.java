package throng.bench;

import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;
import sim.util.Bag;
import sim.util.Double2D;

/**
 * The baseline: the 2D Vicsek model as a careful MASON user writes it, with one Steppable per
 * particle on the schedule and neighbors from Continuous2D. Radius 1, speed 0.5, and a noise of 2
 * radians, which is {@code noise=0.3183}. The box's side must be a whole number.
 */
@SuppressWarnings("serial")
final class PlainMasonVicsek extends SimState {
  private final Continuous2D field;
  private final Bag found = new Bag();
  private final Particle[] all;

  private final class Particle implements Steppable {
    Double2D at;
    double vx;
    double vy;
    double nextX;
    double nextY;

    @Override
    public void step(SimState state) {
      field.getNeighborsWithinDistance(at, 1, true, false, found);
      double sumX = 0;
      double sumY = 0;
      for (int i = 0; i < found.numObjs; i++) {
        Particle other = (Particle) found.objs[i];
        if (field.tds(at, other.at) <= 1) {
          sumX += other.vx;
          sumY += other.vy;
        }
      }
      double angle = Math.atan2(sumY, sumX) + 2.0 * (random.nextDouble() - 0.5);
      nextX = Math.cos(angle);
      nextY = Math.sin(angle);
    }

    void move() {
      vx = nextX;
      vy = nextY;
      at = new Double2D(field.stx(at.x + 0.5 * vx), field.sty(at.y + 0.5 * vy));
      field.setObjectLocation(this, at);
    }
  }

  PlainMasonVicsek(int count, double size) {
    super(1);
    field = new Continuous2D(1, size, size);
    all = new Particle[count];
  }

  @Override
  public void start() {
    super.start();
    for (int i = 0; i < all.length; i++) {
      Particle p = new Particle();
      all[i] = p;
      double angle = 2 * Math.PI * random.nextDouble();
      p.vx = Math.cos(angle);
      p.vy = Math.sin(angle);
      p.at = new Double2D(field.width * random.nextDouble(), field.height * random.nextDouble());
      field.setObjectLocation(p, p.at);
      schedule.scheduleRepeating(p, 0, 1);
    }
    Steppable moveAll =
        state -> {
          for (Particle p : all) {
            p.move();
          }
        };
    schedule.scheduleRepeating(moveAll, 1, 1);
  }
}
