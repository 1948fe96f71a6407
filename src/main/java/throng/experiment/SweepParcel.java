package throng.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import throng.engine.InputStore;
import throng.experiment.io.TomlFiles;
import throng.experiment.sweep.JobResult;
import throng.experiment.sweep.SweepJob;
import throng.experiment.sweep.SweepModels;
import throng.experiment.sweep.SweepRecord;
import throng.gis.RecentPlans;

/**
 * All that another machine needs for any job of a sweep: the definition and the files' contents.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class SweepParcel implements Serializable {
  private static final long serialVersionUID = 2;

  private final String definition;
  private final String build;

  /**
   * The folder's stored inputs, by their paths in it. Of a large map, these are only the windows.
   */
  private final HashMap<String, byte[]> files = new HashMap<>();

  /** Only where the parcel was made. */
  private final transient SweepModels models;

  SweepParcel(SweepModels models) throws IOException {
    this.models = models;
    build = models.build();
    Optional<Path> stored = models.record().sweep().scenario().stored().map(StoredInputs::folder);
    definition = models.record().text(stored.orElse(Path.of("")));
    for (String name : stored.isPresent() ? models.store().subFolders() : List.<String>of()) {
      File[] parts = stored.get().resolve(name).toFile().listFiles(File::isFile);
      for (File part : parts == null ? new File[0] : parts) {
        files.put(name + "/" + part.getName(), Files.readAllBytes(part.toPath()));
      }
    }
  }

  /** Unpacks the files into a new folder under {@code scratch}, which the caller removes. */
  public Opened open(Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, InputStore.FOLDER).toAbsolutePath();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.resolveSibling(""));
      Files.write(copy, file.getValue());
    }
    SweepRecord record =
        TomlFiles.read(
            new ByteArrayInputStream(definition.getBytes(UTF_8)),
            "the sweep's definition",
            folder,
            SweepRecord::read);
    return new Opened(SweepModels.of(record, build));
  }

  /** Returns the line of a job that no machine could carry out. */
  public String failure(int job, String reason) {
    return new SweepJob(models, job, 1, () -> false).failed(reason).toLine();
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
      JobResult result = new SweepJob(models, job, 1, stop).inMemory();
      return result == null ? null : result.toLine();
    }

    @Override
    public void close() {
      maps.close();
    }
  }
}
