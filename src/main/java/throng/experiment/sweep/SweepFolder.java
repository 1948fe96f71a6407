package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.engine.BadInputException;
import throng.engine.InputStore;
import throng.experiment.RunListener;
import throng.experiment.Shard;
import throng.experiment.Sweep;
import throng.experiment.io.FolderLock;
import throng.experiment.io.OutputFolder;
import throng.experiment.io.RunFiles;
import throng.experiment.io.SweepToml;
import throng.experiment.io.TomlFiles;

/** A sweep's folder, entered as one of its shards. */
public final class SweepFolder implements Closeable {
  static final String DEFINITION = "sweep.toml";
  static final String RESULTS = "results.csv";
  static final String SUMMARY = "summary.csv";
  static final String CHART = "chart.png";
  private static final String PARTS = "parts";
  private static final String RUNS = "runs";

  /** Holds the {@link SweepRecord}. Release 0.1.0 wrote only a fingerprint and the seed there. */
  private static final String RECORD = PARTS + "/definition";

  private static final Pattern FIRST_STAMP = Pattern.compile("(\\p{XDigit}+) (-?\\d{1,19})\\s*");
  private static final List<String> TAKEN =
      List.of(DEFINITION, RESULTS, SUMMARY, CHART, RUNS, RunFiles.REPORT, RunFiles.DEFINITION);

  private final Path path;
  private final FolderLock lock;

  /** What release 0.1.0 wrote in place of a record. */
  record FirstStamp(String fingerprint, long seed) {}

  /** What one process at a time does on entering. */
  public interface Entry<T> {
    T at(SweepFolder folder) throws IOException;
  }

  private SweepFolder(Path path) throws IOException {
    this.path = path;
    lock = new FolderLock(path);
  }

  /** The folder of which this file is the {@code sweep.toml}, or null. */
  public static @Nullable Path around(Path file) {
    boolean own = file.endsWith(DEFINITION) && Files.exists(file.resolveSibling(RECORD));
    return !own ? null : file.getParent() == null ? Path.of(".") : file.getParent();
  }

  /**
   * Locks the folder for a shard, and does the {@code entry} while no other process enters. If that
   * fails in a new folder, nothing is left. The result must close the folder.
   */
  @SuppressWarnings("try") // The door is held by being open.
  public static <T> T enter(Path path, Shard shard, RunListener listener, Entry<T> entry)
      throws IOException {
    requireNoOtherResults(path);
    Deque<Path> created = new ArrayDeque<>();
    SweepFolder folder = open(path, created);
    try (Closeable door = folder.lock.door(listener::warning)) {
      if (!folder.lock.isAbandoned()) {
        folder.lock.take(shard);
        return folder.settle(entry);
      }
    } catch (IOException | RuntimeException failure) {
      folder.close();
      created.forEach(empty -> empty.toFile().delete());
      throw failure;
    }
    folder.close();
    return enter(path, shard, listener, entry);
  }

  /** Notes the folders that it creates, the innermost first. */
  private static SweepFolder open(Path path, Deque<Path> created) {
    try {
      for (Path above = path; above != null && !Files.exists(above); above = above.getParent()) {
        created.add(above);
      }
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      return new SweepFolder(path);
    } catch (IOException failure) {
      throw OutputFolder.unwritable(path, failure);
    }
  }

  private <T> T settle(Entry<T> entry) throws IOException {
    boolean hadInputs = Files.exists(inputs());
    try {
      return entry.at(this);
    } catch (IOException | RuntimeException failure) {
      if (!Files.exists(resolve(RECORD))) {
        if (!hadInputs && Files.exists(inputs())) {
          PathUtils.deleteDirectory(inputs());
        }
        lock.abandon();
      }
      throw failure;
    }
  }

  /** The record is written first and looked for last, so a shard that is just entering passes. */
  private static void requireNoOtherResults(Path path) {
    for (String file : TAKEN) {
      if (Files.exists(path.resolve(file)) && !Files.exists(path.resolve(RECORD))) {
        throw new BadInputException(
            "The folder "
                + path
                + " already holds "
                + file
                + " and no sweep to continue; give another --out.");
      }
    }
  }

  /** Null for a new folder, and for one of release 0.1.0. */
  static @Nullable SweepRecord recordIn(Path path) throws IOException {
    return Files.exists(path.resolve(RECORD)) && firstStampIn(path) == null
        ? TomlFiles.read(path.resolve(RECORD), SweepRecord::read)
        : null;
  }

  static @Nullable FirstStamp firstStampIn(Path path) throws IOException {
    Path file = path.resolve(RECORD);
    Matcher stamp =
        FIRST_STAMP.matcher(Files.exists(file) ? Files.readString(file, ISO_8859_1) : "");
    return stamp.matches() ? new FirstStamp(stamp.group(1), Long.parseLong(stamp.group(2))) : null;
  }

  /** Writes the record if it is new, and {@code sweep.toml} if it is new or missing. */
  void keep(SweepRecord record, Sweep shown, boolean isNew) throws IOException {
    // A kill in between must leave neither a sweep.toml without a record, nor one that lags behind
    // it.
    boolean isFirst = !Files.exists(resolve(RECORD));
    if (isFirst) {
      write(record);
    }
    if (isNew || !Files.exists(resolve(DEFINITION))) {
      AtomicFiles.writeText(resolve(DEFINITION), out -> out.write(SweepToml.write(shown, path)));
    }
    if (isNew && !isFirst) {
      write(record);
    }
  }

  private void write(SweepRecord record) throws IOException {
    Files.createDirectories(parts());
    AtomicFiles.writeText(resolve(RECORD), out -> out.write(record.text(parts())));
  }

  Path path() {
    return path;
  }

  Path resolve(String file) {
    return path.resolve(file);
  }

  Path inputs() {
    return path.resolve(InputStore.FOLDER);
  }

  Path parts() {
    return path.resolve(PARTS);
  }

  /** Of a job under way. */
  Path checkpointOf(int job) {
    return parts().resolve((job + 1) + ".checkpoint");
  }

  /** Of a chain at the end of its last stage, from which further stages go on. */
  Path endOf(int job) {
    return parts().resolve("ends").resolve((job + 1) + ".checkpoint");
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
