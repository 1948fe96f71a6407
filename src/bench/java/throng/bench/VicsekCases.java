package throng.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.runner.RunnerException;
import throng.stats.Ranks;

/** The speed and the memory of the Vicsek model. */
final class VicsekCases {
  private VicsekCases() {}

  static String ofSize(int count, int size) {
    return "vicsek speed=0.5 noise=0.3183 count=" + count + " box-size=" + size;
  }

  static void againstPlainMasonAndC() throws RunnerException, IOException, InterruptedException {
    Path folder = Files.createTempDirectory("throng-bench");
    try {
      boolean hasC = compileC(folder);
      int[][] countsSizesAndBatches = {{2048, 32, 400}, {131_072, 256, 5}, {991_232, 704, 1}};
      for (int[] size : countsSizesAndBatches) {
        compare(size[0], size[1], size[2], hasC ? folder : null);
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  /** Takes turns, so that a slow spell of the machine does not fall on one side alone. */
  private static void compare(int count, int size, int batch, Path folderOfC)
      throws RunnerException, IOException, InterruptedException {
    List<double[]> rounds = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      // At a million, the plain baseline takes two minutes.
      boolean withPlain = batch > 1 || round == 1;
      rounds.add(
          new double[] {
            folderOfC == null ? Double.NaN : nanosInC(folderOfC, count, size, 5 * batch),
            Stepping.nanosPerStep(ofSize(count, size), 1, batch, 1) / count,
            Stepping.nanosPerStep(ofSize(count, size), 2, batch, 1) / count,
            withPlain
                ? Stepping.nanosPerStep("mason " + count + " " + size, 1, batch, 1) / count
                : Double.NaN
          });
    }
    double inC = median(rounds, 0);
    double one = median(rounds, 1);
    double two = median(rounds, 2);
    double plain = median(rounds, 3);
    Benchmarks.print(
        "vicsek, %,d agents, ns per agent-step: plain MASON %.0f; C %.0f; 1 thread %.0f (%.1f times"
            + " as fast as plain, %.2f of C's time); 2 threads %.0f (%.1f, %.2f; %.2f times as fast"
            + " as 1)",
        count, plain, inC, one, plain / one, one / inC, two, plain / two, two / inC, one / two);
  }

  private static double median(List<double[]> rounds, int side) {
    return Ranks.median(rounds.stream().mapToDouble(round -> round[side]).filter(Double::isFinite));
  }

  private static boolean compileC(Path folder) throws InterruptedException {
    String source = Path.of("src/bench/c/vicsek.c").toAbsolutePath().toString();
    try {
      Programs.output(
          folder,
          List.of("gcc", "-O3", "-march=native", "-ffast-math", source, "-lm", "-o", "vicsek"));
      return true;
    } catch (IOException missing) {
      Benchmarks.print("There is no gcc on the path, so the baseline in C is left out.");
      return false;
    }
  }

  /** The median of three runs, over the same steps as ours. */
  private static double nanosInC(Path folder, int count, int size, int steps)
      throws IOException, InterruptedException {
    double[] nanos = new double[3];
    for (int run = 0; run < nanos.length; run++) {
      String printed =
          Programs.output(
              folder,
              List.of(folder.resolve("vicsek").toString(), "" + count, "" + size, "" + steps));
      nanos[run] = Double.parseDouble(printed.split(" ", 2)[0]);
    }
    return Ranks.median(Arrays.stream(nanos));
  }

  /** All at density 2. The sizes at which one thread is chosen are the same code, and left out. */
  static void growthAndThreads() throws RunnerException {
    double byDefault = Stepping.nanosPerStep(ofSize(4096, 45), Stepping.DEFAULT_THREADS, 200);
    Benchmarks.print(
        "vicsek, 4,096 agents, the fewest to get a second thread: the default is %.2f times as fast"
            + " as 1 thread",
        Stepping.nanosPerStep(ofSize(4096, 45), 1, 200) / byDefault);
    double few = Stepping.nanosPerStep(ofSize(100_000, 224), 1, 1) / 1e5;
    double many = Stepping.nanosPerStep(ofSize(10_000_000, 2236), 1, 1, 1) / 1e7;
    Benchmarks.print(
        "vicsek, ns per agent-step: 100,000 agents %.0f; 10 million %.0f (%.2f times)",
        few, many, many / few);
  }

  /**
   * The clump starts at one cell per π 0.525², which a box of 26.3 matches. Both run 50,000 steps.
   */
  static void cellSortingBeside() throws RunnerException {
    double vicsek = Stepping.nanosPerStep("vicsek count=800 box-size=26.3", 1, 5000) / 800;
    double cells = Stepping.nanosPerStep("cell-sorting", 1, 5000) / 800;
    Benchmarks.print(
        "cell-sorting, ns per agent-step: %.0f; vicsek at the same count and density %.0f (%.2f"
            + " times)",
        cells, vicsek, cells / vicsek);
  }
}
