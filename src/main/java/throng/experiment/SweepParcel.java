package throng.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import throng.experiment.io.SweepToml;
import throng.experiment.io.TomlFiles;
import throng.experiment.sweep.JobResult;
import throng.experiment.sweep.SweepFolder;
import throng.experiment.sweep.SweepInputs;
import throng.experiment.sweep.SweepJob;
import throng.experiment.sweep.SweepModels;
import throng.experiment.sweep.SweepPlan;
import throng.gis.RecentPlans;

/**
 * All that another machine needs for any job of a sweep: the definition and the files' contents.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class SweepParcel implements Serializable {
  private static final long serialVersionUID = 1;

  private final String definition;
  private final byte[] checkpoint;

  /** For each value that names a file, the contents by name; the named file comes first. */
  private final HashMap<String, LinkedHashMap<String, byte[]>> files = new HashMap<>();

  SweepParcel(Sweep sweep, SweepInputs inputs) throws IOException {
    definition = SweepToml.write(sweep);
    checkpoint = inputs.checkpoint();
    for (Map.Entry<String, List<Path>> group : inputs.files().entrySet()) {
      LinkedHashMap<String, byte[]> contents = new LinkedHashMap<>();
      for (Path file : group.getValue()) {
        contents.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
      files.put(group.getKey(), contents);
    }
  }

  /** Unpacks the files into new folders under {@code scratch}, which the caller removes. */
  public Opened open(Path scratch) throws IOException {
    Map<String, String> copies = new HashMap<>();
    for (Map.Entry<String, LinkedHashMap<String, byte[]>> group : files.entrySet()) {
      Path folder = Files.createTempDirectory(scratch, "input").toAbsolutePath();
      for (Map.Entry<String, byte[]> file : group.getValue().entrySet()) {
        Path copy = Files.write(folder.resolve(file.getKey()), file.getValue());
        copies.putIfAbsent(group.getKey(), copy.toString());
      }
    }
    Sweep sweep =
        TomlFiles.read(
            new ByteArrayInputStream(definition.getBytes(UTF_8)),
            SweepFolder.DEFINITION,
            scratch,
            SweepToml::read);
    return new Opened(new SweepModels(new SweepPlan(sweep), checkpoint, copies));
  }

  /**
   * Ready for jobs, also from several threads at once.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public static final class Opened implements AutoCloseable {
    private final SweepModels models;
    private final RecentPlans maps = RecentPlans.keep();

    private Opened(SweepModels models) {
      this.models = models;
    }

    /** Does a job on one thread, and returns its result as a line; null if it was stopped. */
    public @Nullable String run(int job, BooleanSupplier stop) throws IOException {
      JobResult result = new SweepJob(models, job, 1, stop).inMemory(null);
      return result == null ? null : result.toLine();
    }

    @Override
    public void close() {
      maps.close();
    }
  }
}
