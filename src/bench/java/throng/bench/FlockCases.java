package throng.bench;

import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import sim.engine.SimState;
import throng.engine.Activation;
import throng.stats.Ranks;

/**
 * The flock of JuliaDynamics/ABMFrameworksComparison: 100 steps, one bird after another in random
 * order. As there, the median of 100 runs in one JVM counts.
 */
final class FlockCases {
  static final double COHESION = 0.03;
  static final double SEPARATION = 0.015;
  static final double MATCHING = 0.05;
  static final double TOO_CLOSE = 1;

  private static final int STEPS = 100;
  private static final int RUNS = 100;

  /** One of the benchmark's two settings. */
  record Size(String name, int birds, double side, double sight) {}

  private FlockCases() {}

  static void againstPlainMason() {
    compare(new Size("small", 200, 100, 5));
    compare(new Size("large", 400, 150, 15));
  }

  /** The sides take turns, and the first half of the runs only warms up. */
  private static void compare(Size size) {
    DoubleStream.Builder plain = DoubleStream.builder();
    DoubleStream.Builder random = DoubleStream.builder();
    DoubleStream.Builder byId = DoubleStream.builder();
    for (int run = 0; run < 2 * RUNS; run++) {
      plain.add(millis(seed -> new PlainFlock(seed, size), run));
      random.add(millis(seed -> new UsersFlock(seed, size, Activation.RANDOM), run));
      byId.add(millis(seed -> new UsersFlock(seed, size, Activation.SEQUENTIAL), run));
    }
    double theirs = Ranks.median(plain.build().skip(RUNS));
    double ours = Ranks.median(random.build().skip(RUNS));
    double inIdOrder = Ranks.median(byId.build().skip(RUNS));
    Benchmarks.print(
        "flock, %s, ms: plain MASON %.1f; Throng in random order %.1f (%.1f times as fast); in id"
            + " order %.1f (random takes %.2f times as long)",
        size.name(), theirs, ours, theirs / ours, inIdOrder, ours / inIdOrder);
  }

  private static double millis(LongFunction<SimState> factory, long seed) {
    SimState state = factory.apply(seed + 1);
    state.start();
    long begun = System.nanoTime();
    for (int step = 0; step < STEPS; step++) {
      state.schedule.step(state);
    }
    return (System.nanoTime() - begun) / 1e6;
  }
}
