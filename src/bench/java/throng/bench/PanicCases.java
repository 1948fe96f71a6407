package throng.bench;

import java.util.Arrays;
import throng.engine.Model;
import throng.engine.Status;

/** The speed of the escape panic. Its baseline is the clock on the wall. */
final class PanicCases {
  private static final int RUNS = 5;

  private PanicCases() {}

  /** Whole runs with their measures, since a step gets cheaper as the room empties. */
  static void againstRealTime() {
    timesRealTime();
    double[] ratios = new double[RUNS];
    Arrays.setAll(ratios, run -> timesRealTime());
    Arrays.sort(ratios);
    Benchmarks.print(
        "panic, 200 people from start to end on 1 thread: %.0f times real time (median of %d runs,"
            + " %.0f to %.0f)",
        ratios[RUNS / 2], RUNS, ratios[0], ratios[RUNS - 1]);
  }

  private static double timesRealTime() {
    Model model = Stepping.model("panic", 1);
    model.setLength(model.defaultLength());
    long begun = System.nanoTime();
    model.start();
    model.runTo(model.length().steps());
    double seconds = (System.nanoTime() - begun) / 1e9;
    if (model.status() != Status.FINISHED) {
      throw new IllegalStateException("The room did not empty, so its time says little.");
    }
    return model.time() / seconds;
  }
}
