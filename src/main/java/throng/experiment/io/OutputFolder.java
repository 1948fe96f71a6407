package throng.experiment.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;

/**
 * A folder of results that this process alone may write. The operating system holds the lock, so it
 * ends with the process, however that ends.
 */
public final class OutputFolder implements AutoCloseable {
  public static final String LOCK = ".lock";

  /** Closing any channel of a file drops the process's lock on it, so none is opened twice. */
  public static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path lockFile;
  private final FileChannel lock;

  private OutputFolder(Path path) throws IOException {
    this.path = path;
    lockFile = path.toRealPath().resolve(LOCK);
    if (!HELD.add(lockFile)) {
      throw busy();
    }
    try {
      lock = FileChannel.open(lockFile, CREATE, WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw busy();
      }
    } catch (IOException | BadInputException failure) {
      HELD.remove(lockFile);
      throw failure;
    }
  }

  private BadInputException busy() {
    return new BadInputException(
        "Another process is writing to " + path + "; wait for it to end, or give another --out.");
  }

  /**
   * A folder in which none of the files to be written exists yet.
   *
   * @param wanted null for a new one under {@code results/}, named after {@code label} and the time
   */
  public static OutputFolder fresh(@Nullable Path wanted, String label, List<String> files) {
    try {
      Path path = wanted == null ? createNumbered(label) : wanted;
      requireAbsent(path, files);
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
      OutputFolder folder = new OutputFolder(path);
      try {
        // Again, in case another run came and went in between.
        requireAbsent(path, files);
        return folder;
      } catch (BadInputException taken) {
        folder.close();
        throw taken;
      }
    } catch (IOException failure) {
      throw unwritable(wanted == null ? Path.of("results") : wanted, failure);
    }
  }

  /** A folder whose run is to be continued. */
  public static OutputFolder existing(Path path) {
    try {
      return new OutputFolder(path);
    } catch (IOException failure) {
      throw unwritable(path, failure);
    }
  }

  private static void requireAbsent(Path path, List<String> files) {
    for (String file : files) {
      if (Files.exists(path.resolve(file))) {
        throw new BadInputException(
            "The folder "
                + path
                + " already holds results ("
                + file
                + "); resume them, give another --out, or delete them first.");
      }
    }
  }

  private static Path createNumbered(String label) throws IOException {
    Path results = Path.of("results");
    if (!Files.isDirectory(results)) {
      Files.createDirectories(results);
    }
    String time =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT));
    int attempt = 1;
    while (true) {
      Path path = results.resolve(label + "-" + time + (attempt == 1 ? "" : "-" + attempt));
      try {
        return Files.createDirectory(path);
      } catch (FileAlreadyExistsException taken) {
        attempt++;
      }
    }
  }

  public static BadInputException unwritable(Path path, IOException failure) {
    return new BadInputException(
        "Cannot write to the folder "
            + path
            + ": "
            + BadInputException.reason(failure)
            + "; give another --out.",
        failure);
  }

  public Path path() {
    return path;
  }

  public Path resolve(String file) {
    return path.resolve(file);
  }

  /** The lock file stays: deleting it would let two later processes lock different files. */
  @Override
  public void close() throws IOException {
    try {
      lock.close();
    } finally {
      HELD.remove(lockFile);
    }
  }
}
