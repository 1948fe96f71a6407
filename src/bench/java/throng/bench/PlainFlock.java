package throng.bench;

import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;
import sim.util.Bag;
import sim.util.Double2D;

/**
 * The flock of {@link FlockCases} on plain MASON, with one query a bird, a reused bag and one loop.
 */
@SuppressWarnings("serial")
final class PlainFlock extends SimState {
  private final transient FlockCases.Size size;
  private final Continuous2D field;
  private final Bag found = new Bag();

  PlainFlock(long seed, FlockCases.Size size) {
    super(seed);
    this.size = size;
    field = new Continuous2D(size.sight(), size.side(), size.side());
  }

  @Override
  public void start() {
    super.start();
    for (int i = 0; i < size.birds(); i++) {
      Bird bird = new Bird();
      double angle = 2 * Math.PI * random.nextDouble();
      bird.u = Math.cos(angle);
      bird.v = Math.sin(angle);
      bird.at = new Double2D(size.side() * random.nextDouble(), size.side() * random.nextDouble());
      field.setObjectLocation(bird, bird.at);
      schedule.scheduleRepeating(bird);
    }
  }

  private final class Bird implements Steppable {
    Double2D at = new Double2D();
    double u;
    double v;

    @Override
    public void step(SimState state) {
      field.getNeighborsWithinDistance(at, size.sight(), true, false, found);
      double x = 0;
      double y = 0;
      int count = 0;
      for (int k = 0; k < found.numObjs; k++) {
        Bird other = (Bird) found.objs[k];
        double dx = field.tdx(other.at.x, at.x);
        double dy = field.tdy(other.at.y, at.y);
        double square = dx * dx + dy * dy;
        if (other != this && square < size.sight() * size.sight()) {
          boolean tooClose = square < FlockCases.TOO_CLOSE * FlockCases.TOO_CLOSE;
          double pull = FlockCases.COHESION - (tooClose ? FlockCases.SEPARATION : 0);
          x += pull * dx + FlockCases.MATCHING * other.u;
          y += pull * dy + FlockCases.MATCHING * other.v;
          count++;
        }
      }
      x = u + x / Math.max(1, count);
      y = v + y / Math.max(1, count);
      double length = Math.sqrt(x * x + y * y);
      u = x / length;
      v = y / length;
      at = new Double2D(field.stx(at.x + u), field.sty(at.y + v));
      field.setObjectLocation(this, at);
    }
  }
}
