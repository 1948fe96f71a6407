package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import throng.experiment.Sweep;
import throng.experiment.io.ScenarioName;
import throng.experiment.io.SweepToml;
import throng.experiment.io.TomlFiles;
import throng.experiment.sweep.StudyFolder.Kind;

/** A sweep's folder, entered as one of its shards. */
public final class SweepFolder implements Closeable {
  private static final String RECORD = Kind.SWEEP.record();
  private static final Pattern FIRST_STAMP = Pattern.compile("(\\p{XDigit}+) (-?\\d{1,19})\\s*");

  private final StudyFolder study;
  private final Path inputs;

  /** What release 0.1.0 wrote in place of a record. */
  record FirstStamp(String fingerprint, long seed) {}

  /** The {@code inputs} are in the folder itself, unless the sweep is a part of a fit. */
  SweepFolder(StudyFolder study, Path inputs) {
    this.study = study;
    this.inputs = inputs;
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
    study.keep(
        record::text,
        folder -> ScenarioName.comment(shown.scenario()) + SweepToml.write(shown, folder),
        isNew);
  }

  Path path() {
    return study.path();
  }

  Path resolve(String file) {
    return path().resolve(file);
  }

  Path inputs() {
    return inputs;
  }

  Path parts() {
    return study.parts();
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
    return folderOf(path(), job);
  }

  public static Path folderOf(Path sweep, long job) {
    return sweep.resolve(StudyFolder.RUNS).resolve(Long.toString(job + 1));
  }

  @Override
  public void close() throws IOException {
    study.close();
  }
}
