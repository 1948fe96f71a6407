package throng.experiment.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.experiment.ResultsFolder;
import throng.experiment.Shard;

/** A folder of results that this process alone may write. */
public final class OutputFolder implements AutoCloseable {

  private final Path path;
  private final FolderLock lock;

  private OutputFolder(Path path) throws IOException {
    this.path = path;
    lock = new FolderLock(path);
    try {
      lock.take(Shard.ALL);
    } catch (IOException | BadInputException failure) {
      lock.close();
      throw failure;
    }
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
      throw unwritable(wanted == null ? ResultsFolder.get() : wanted, failure);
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
    Path results = ResultsFolder.get();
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

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
