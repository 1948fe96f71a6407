package throng.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import throng.experiment.RunListener;
import throng.experiment.RunOptions;
import throng.experiment.RunSettings;
import throng.experiment.Scenario;
import throng.experiment.Sweep;
import throng.experiment.Sweeps;
import throng.experiment.Variation;

/** Whole sweeps, with their files. */
final class SweepCases {
  private static final int ROUNDS = 3;

  private SweepCases() {}

  static void memoryAndWorkers() throws IOException {
    memoryOverTinyRuns();
    twoWorkersAgainstOne();
  }

  private static void memoryOverTinyRuns() throws IOException {
    List<Long> kilobytes = new ArrayList<>();
    RunListener gauge =
        new RunListener() {
          @Override
          public void progress(long done, long total) {
            if (done == 1000 || done == 5000 || done == total) {
              System.gc();
              kilobytes.add(
                  ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10);
            }
          }
        };
    double seconds = seconds(vicsek(10, 10, 1000), 1, gauge);
    Benchmarks.print(
        "sweep, 10,000 tiny runs in %.1f s: live heap after 1,000 runs %,d kB, after 5,000 %,d kB,"
            + " after 10,000 %,d kB",
        seconds, kilobytes.get(0), kilobytes.get(1), kilobytes.get(2));
  }

  private static void twoWorkersAgainstOne() throws IOException {
    Sweep sweep = vicsek(400, 500, 4);
    seconds(sweep, 2, RunListener.SILENT);
    double one = Double.POSITIVE_INFINITY;
    double two = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      one = Math.min(one, seconds(sweep, 1, RunListener.SILENT));
      two = Math.min(two, seconds(sweep, 2, RunListener.SILENT));
    }
    Benchmarks.print(
        "sweep, 40 runs of 400 agents and 500 steps, best of %d: 1 worker %.2f s; 2 workers %.2f s"
            + " (%.2f times as fast; target 1.7)",
        ROUNDS, one, two, one / two);
  }

  private static Sweep vicsek(int count, long steps, int replicates) {
    Scenario scenario =
        Scenario.of("vicsek")
            .with(Map.of("count", Integer.toString(count)), Path.of(""))
            .with(new RunSettings(steps, null, null, null, null, null))
            .withSeed(1);
    return new Sweep(
        scenario, List.of(Variation.parse("noise=0.1:1:0.1")), replicates, null, false, null, null);
  }

  private static double seconds(Sweep sweep, int threads, RunListener listener) throws IOException {
    Path folder = Files.createTempDirectory("throng-bench");
    try {
      long begun = System.nanoTime();
      Sweeps.run(sweep, new RunOptions(folder, threads, false, listener));
      return (System.nanoTime() - begun) / 1e9;
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }
}
