package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.engine.BadInputException;
import throng.experiment.Shard;
import throng.experiment.Sweep;
import throng.experiment.io.OutputFolder;
import throng.experiment.io.RunFiles;
import throng.experiment.io.SweepToml;

/** A folder that belongs to one definition and one seed, entered as one of its shards. */
public final class SweepFolder implements Closeable {
  public static final String DEFINITION = "sweep.toml";
  static final String RESULTS = "results.csv";
  static final String SUMMARY = "summary.csv";
  static final String CHART = "chart.png";

  private static final String PARTS = "parts";
  private static final String RUNS = "runs";

  /** Fingerprint and seed. They are not taken from sweep.toml, which people edit. */
  private static final String STAMP = PARTS + "/definition";

  private static final Pattern STAMP_FORM = Pattern.compile("(\\p{XDigit}+) (-?\\d{1,19})\\s*");
  private static final List<String> TAKEN =
      List.of(DEFINITION, RESULTS, SUMMARY, CHART, RUNS, RunFiles.REPORT, RunFiles.DEFINITION);

  private final Path path;
  private final SweepLock lock;
  private long seed;

  private SweepFolder(Path path) throws IOException {
    this.path = path;
    lock = new SweepLock(path);
  }

  public static Path defaultPath(Sweep sweep, String fingerprint) {
    String hash = SweepInputs.sha256((fingerprint + " " + sweep.scenario().seed()).getBytes(UTF_8));
    return Path.of("results", sweep.scenario().model() + "-sweep-" + hash.substring(0, 10));
  }

  /** The folder of which this file is the {@code sweep.toml}, or null. */
  public static @Nullable Path around(Path file) {
    boolean own = file.endsWith(DEFINITION) && Files.exists(file.resolveSibling(STAMP));
    return !own ? null : file.getParent() == null ? Path.of(".") : file.getParent();
  }

  /**
   * Creates the folder, or checks that it is this sweep's.
   *
   * @param drawn the seed to keep if neither the sweep nor the folder has one
   */
  public static SweepFolder enter(
      Path path, Sweep sweep, String fingerprint, long drawn, Shard shard) {
    try {
      requireNoOtherResults(path);
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      SweepFolder folder = new SweepFolder(path);
      try (FileLock door = folder.lock.door()) {
        folder.claim(sweep, fingerprint, drawn);
        folder.lock.take(shard);
        door.release();
        return folder;
      } catch (IOException | BadInputException failure) {
        folder.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw OutputFolder.unwritable(path, failure);
    }
  }

  /** The stamp is written first and looked for last, so a shard that is just entering passes. */
  private static void requireNoOtherResults(Path path) {
    for (String file : TAKEN) {
      if (Files.exists(path.resolve(file)) && !Files.exists(path.resolve(STAMP))) {
        throw new BadInputException(
            "The folder "
                + path
                + " already holds "
                + file
                + " and no sweep to continue; give another --out.");
      }
    }
  }

  private void claim(Sweep sweep, String fingerprint, long drawn) throws IOException {
    Long given = sweep.scenario().seed();
    Path stamp = path.resolve(STAMP);
    if (Files.exists(stamp)) {
      Matcher found = STAMP_FORM.matcher(Files.readString(stamp, ISO_8859_1));
      if (!found.matches() || !found.group(1).equals(fingerprint)) {
        throw new BadInputException(
            "The folder "
                + path
                + " holds a sweep with another definition or other input files; give another --out,"
                + " or delete it first.");
      }
      seed = Long.parseLong(found.group(2));
      if (given != null && given != seed) {
        throw new BadInputException(
            "The folder "
                + path
                + " holds this sweep with the seed "
                + seed
                + "; give that seed, or another --out.");
      }
    } else {
      seed = given != null ? given : drawn;
      Files.createDirectories(parts());
      AtomicFiles.writeText(stamp, out -> out.write(fingerprint + " " + seed + "\n"));
    }
    if (!Files.exists(resolve(DEFINITION))) {
      AtomicFiles.writeText(
          resolve(DEFINITION),
          out -> out.write(SweepToml.write(sweep.withSeed(seed).withoutCheckpointInterval())));
    }
  }

  public long seed() {
    return seed;
  }

  Path path() {
    return path;
  }

  Path resolve(String file) {
    return path.resolve(file);
  }

  Path parts() {
    return path.resolve(PARTS);
  }

  Path checkpointOf(int job) {
    return parts().resolve((job + 1) + ".checkpoint");
  }

  Path folderOf(int job) {
    return folderOf(path, job);
  }

  public static Path folderOf(Path sweep, long job) {
    return sweep.resolve(RUNS).resolve(Long.toString(job + 1));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
