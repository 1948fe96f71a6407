package throng.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Status;
import throng.gis.Occupancy;
import throng.gis.OnStreets;
import throng.views.View;
import throng.views.Views;

/** Steps a model to its end and fills its folder. */
final class Run {
  private final Model model;
  private final Scenario definition;
  private final @Nullable Path earlierFolder;
  private final RunOptions options;

  /**
   * Checks what can be checked before anything is written.
   *
   * @param model started, with its length set
   * @param recording the settings for what is recorded, and the parent
   * @param earlierFolder holds the rows up to the model's step, if they are to be had
   */
  Run(Model model, Scenario recording, @Nullable Path earlierFolder, RunOptions options)
      throws IOException {
    this.model = model;
    this.earlierFolder = earlierFolder;
    this.options = options;
    definition =
        Scenario.repeating(model)
            .with(recording.settings())
            .with(RunSettings.of(model.length()))
            .withParent(recording.parent());
    Checkpoints.requireSavable(model);
    if (options.threads() != null) {
      model.setThreads(options.threads());
    }
    Path rows = earlier(RunFiles.MEASURES);
    if (rows != null) {
      MeasuresFile.requireUnchanged(rows, model);
    }
  }

  private @Nullable Path earlier(String file) {
    return earlierFolder != null && Files.exists(earlierFolder.resolve(file))
        ? earlierFolder.resolve(file)
        : null;
  }

  Runs.Outcome inNewFolder() throws IOException {
    try (OutputFolder folder =
        OutputFolder.fresh(options.out(), model.about().name(), RunFiles.ALL)) {
      return in(folder);
    }
  }

  Runs.Outcome in(OutputFolder folder) throws IOException {
    model.warnings().forEach(options.listener()::warning);
    int told = model.warnings().size();
    AtomicFiles.writeText(
        folder.resolve(RunFiles.DEFINITION), out -> out.write(ScenarioWriter.toml(definition)));
    View view = options.pictures() ? Views.of(model) : null;
    stepToEnd(folder, view);
    model.warnings().stream().skip(told).forEach(options.listener()::warning);
    return new Runs.Outcome(folder.path(), writeResults(folder, view));
  }

  private void stepToEnd(OutputFolder folder, @Nullable View view) throws IOException {
    long first = model.step();
    long last = model.length().steps();
    try (MeasuresFile rows =
        new MeasuresFile(
            folder.resolve(RunFiles.MEASURES),
            model,
            definition.settings().rowInterval(model),
            earlier(RunFiles.MEASURES))) {
      while (model.step() < last && model.status() == Status.RUNNING) {
        model.runTo(model.step() + 1);
        rows.record();
        if (view != null) {
          view.observe();
        }
        options.listener().progress(model.step() - first, last - first);
      }
    }
  }

  /** The checkpoint comes first: should a picture fail, the run's work is safe. */
  private Summary writeResults(OutputFolder folder, @Nullable View view) throws IOException {
    Checkpoints.write(model, folder.resolve(RunFiles.CHECKPOINT));
    Summary summary = Summary.of(model);
    AtomicFiles.writeText(folder.resolve(RunFiles.SUMMARY), out -> out.write(summary.toJson()));
    if (model instanceof OnStreets streets) {
      Occupancy occupancy = streets.occupancy();
      AtomicFiles.writeText(folder.resolve(RunFiles.OCCUPANCY_TABLE), occupancy::writeCsv);
      AtomicFiles.writeText(folder.resolve(RunFiles.OCCUPANCY_LINES), occupancy::writeGeoJson);
    }
    if (view == null) {
      // Left from before a resume, they would show another step than the files beside them.
      for (String stale : RunFiles.PICTURES) {
        Files.deleteIfExists(folder.resolve(stale));
      }
    }
    RunReport.write(
        folder, model, summary, view == null ? Map.of() : Pictures.write(folder, model, view));
    return summary;
  }
}
