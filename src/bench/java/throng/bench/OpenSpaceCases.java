package throng.bench;

import org.openjdk.jmh.runner.RunnerException;

/** Shows that in unbounded space the cost of an agent does not grow with the crowd. */
final class OpenSpaceCases {
  private OpenSpaceCases() {}

  /** Eight times the agents in twice the width: the same density. */
  static void growthWithCount() throws RunnerException {
    compare("boids", "boids carrot-weight=0 start-size=", 10);
    compare("couzin", "couzin start-radius=", 70);
  }

  private static void compare(String name, String subject, int width) throws RunnerException {
    double few = Stepping.nanosPerStep(subject + width + " count=2500", 1, 8) / 2500;
    double many = Stepping.nanosPerStep(subject + 2 * width + " count=20000", 1, 8) / 20_000;
    Benchmarks.print(
        "%s, ns per agent-step: 2,500 agents %.0f; 20,000 agents %.0f (%.2f times; all pairs would"
            + " give 8)",
        name, few, many, many / few);
  }
}
