package throng.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import throng.cli.Main;
import throng.engine.Randomness;
import throng.space.Vec;

/** Shows that {@code throng analyze} streams. */
final class TrackCases {
  private static final int INDIVIDUALS = 100;

  private TrackCases() {}

  /** The real command in a small heap, on rows that come track by track and so must be sorted. */
  static void growthWithRows() throws IOException, InterruptedException {
    double few = seconds(5000);
    double many = seconds(50_000);
    Benchmarks.print(
        "analyze in -Xmx96m: 500,000 rows %.1f s; 5,000,000 rows %.1f s (%.1f times)",
        few, many, many / few);
  }

  private static double seconds(int frames) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("throng-bench");
    try {
      Path file = folder.resolve("tracks.csv");
      try (Writer out = Files.newBufferedWriter(file)) {
        out.write("id,frame,x,y\n");
        Randomness random = new Randomness(1);
        for (int id = 0; id < INDIVIDUALS; id++) {
          for (int frame = 0; frame < frames; frame++) {
            Vec at = Vec.atAngle(id + 0.01 * frame).times(5 + 0.05 * id + 0.01 * random.uniform());
            out.write(id + "," + frame + "," + (float) at.x() + "," + (float) at.y() + "\n");
          }
        }
      }
      long begun = System.nanoTime();
      Programs.output(
          folder,
          Programs.java("-Xmx96m", Main.class, "analyze " + file.getFileName() + " --out out"));
      return (System.nanoTime() - begun) / 1e9;
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }
}
