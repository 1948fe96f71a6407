package throng.experiment.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Quantity;
import throng.experiment.RunListener;
import throng.experiment.Scenario;
import throng.experiment.StoredInputs;
import throng.experiment.Sweep;
import throng.experiment.io.SweepToml;
import throng.experiment.io.TomlFiles;

/**
 * Takes over a sweep's folder of release 0.1.0, which knew its definition only by a fingerprint.
 */
final class FirstReleaseFolder {
  private FirstReleaseFolder() {}

  /**
   * Null if the folder is none of those. The definition is the command's or that in {@code
   * sweep.toml}, whichever has the fingerprint.
   */
  static @Nullable SweepRecord recordOf(SweepFolder folder, Sweep asked, SweepInputs given)
      throws IOException {
    SweepFolder.FirstStamp stamp = SweepFolder.firstStampIn(folder.path());
    if (stamp == null) {
      return null;
    }
    Sweep sweep = asked;
    SweepInputs inputs = given;
    Path file = folder.resolve(SweepFolder.DEFINITION);
    if (!inputs.fingerprint().equals(stamp.fingerprint()) && Files.exists(file)) {
      sweep = TomlFiles.read(file, SweepToml::read);
      inputs = SweepInputs.of(sweep, null, RunListener.SILENT);
    }
    if (!inputs.fingerprint().equals(stamp.fingerprint())) {
      throw new BadInputException(
          "The folder "
              + folder.path()
              + " holds a sweep of Throng 0.1.0 with another definition or other input files;"
              + " restore its sweep.toml and those files, or give another --out.");
    }
    List<String> results =
        SweepPlan.declaredBy(sweep).quantities().stream().map(Quantity::name).toList();
    SweepParts.forEachLine(
        folder.parts(),
        job -> {
          if (job.rows().stream()
              .anyMatch(row -> !row.hasFailed() && row.results().size() != results.size())) {
            throw new BadInputException(
                "The runs in "
                    + folder.path()
                    + " have other results than the model has now; go on with the model as it was,"
                    + " or give another --out.");
          }
        });
    Scenario scenario =
        sweep
            .scenario()
            .withSeed(stamp.seed())
            .withStored(Optional.of(new StoredInputs(folder.inputs(), inputs.hashes())));
    return new SweepRecord(
        sweep.withScenario(scenario).withoutCheckpointInterval(), results, Map.of());
  }
}
