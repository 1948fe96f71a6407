package throng.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Change;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Names;
import throng.engine.RunLength;
import throng.engine.Status;
import throng.experiment.RunCheckpoints.Opened;

/**
 * What {@code throng run} and {@code throng resume} do. Bad input raises a {@link
 * BadInputException} before anything is written.
 */
public final class Runs {
  private Runs() {}

  /** Where a run's files are, and how it came out. */
  public record Outcome(Path folder, Summary summary) {}

  /** A run that is ready for its first step, and the checkpoint from which it was taken, if any. */
  private record Start(Run run, @Nullable Path checkpoint) {}

  /** Runs a scenario, with the {@code given} settings in place of its own. */
  public static Outcome run(Scenario scenario, RunSettings given, RunOptions options)
      throws IOException {
    Start start = start(scenario, given, options);
    return start.run().inNewFolder(start.checkpoint());
  }

  private static Start start(Scenario scenario, RunSettings given, RunOptions options)
      throws IOException {
    RunListener listener = options.listener();
    RunLength length = fitted(scenario.with(given).configure().length(), given, listener);
    Scenario wanted = scenario.with(given).with(RunSettings.of(length));
    wanted.changes().stream()
        .filter(change -> change.step() > length.steps())
        .findFirst()
        .ifPresent(
            late ->
                listener.warning(
                    "The change at step "
                        + late.step()
                        + " lies beyond the run's last step, "
                        + length.steps()
                        + ", so it is made only if the run is resumed."));
    Scenario.Parent parent = wanted.parent();
    Model branch = parent == null ? null : Branches.fromParent(wanted, parent, length, listener);
    if (parent != null && branch != null) {
      return new Start(new Run(branch, wanted, options), parent.checkpoint());
    }
    Model model = wanted.start();
    model
        .inputHashes()
        .forEach(
            (name, hash) -> {
              if (!wanted.inputs().getOrDefault(name, hash).equals(hash)) {
                listener.warning(
                    "The file "
                        + model.parameter(name).text()
                        + " has changed since this scenario was written, so the results may"
                        + " differ.");
              }
            });
    return new Start(new Run(model, wanted.withParent(null), options), null);
  }

  /** A burn-in that the user did not give gives way to a shorter run. */
  static RunLength fitted(RunLength length, RunSettings given, RunListener listener) {
    if (length.burnIn() == 0 || length.burnIn() < length.steps()) {
      return length;
    }
    String clash =
        "The burn-in of "
            + length.burnIn()
            + " steps leaves nothing of the run's "
            + length.steps();
    if (given.burnIn() == null && given.hasLength()) {
      listener.warning(clash + ", so every step is measured; set --burn-in to choose.");
      return new RunLength(length.steps(), 0);
    }
    if (length.burnIn() > length.steps() && !given.hasLength() && given.burnIn() != null) {
      throw new BadInputException(clash + "; raise --steps, which counts the burn-in too.");
    }
    listener.warning(clash + ", so there are no means until it is resumed with more --steps.");
    return length;
  }

  /**
   * Continues a run's folder or a checkpoint. A folder is continued in place, unless the course
   * changes, the statistics start anew or another folder is asked for.
   *
   * @param parameters new values of live parameters; the results then describe only the new steps
   * @param seed a new seed for the steps to come, with the same effect on the results; or null
   */
  public static Outcome resume(
      Path source,
      Map<String, String> parameters,
      @Nullable Long seed,
      RunSettings given,
      RunOptions options)
      throws IOException {
    Opened from;
    if (Files.isDirectory(source)) {
      RunCheckpoints checkpoints = new RunCheckpoints(source);
      Path out = options.out();
      boolean here = out == null || (Files.exists(out) && Files.isSameFile(out, source));
      boolean inPlace = here && parameters.isEmpty() && seed == null && given.burnIn() == null;
      if (checkpoints.newestFirst().isEmpty()
          && !(inPlace && Files.exists(source.resolve(RunFiles.DEFINITION)))) {
        throw new BadInputException(
            "The folder "
                + source
                + " holds no checkpoint; give the folder of a run, or a .checkpoint file.");
      }
      if (inPlace) {
        return resumeInPlace(checkpoints, given, options);
      }
      from = checkpoints.openNewest(options.listener());
    } else {
      from = new Opened(source, Checkpoints.read(source));
    }
    Scenario.Parent parent =
        new Scenario.Parent(
            from.file().toAbsolutePath().normalize(), Checkpoints.hashOf(from.file()));
    Scenario recording = definitionBeside(from).with(given).withParent(parent);
    extend(from.model(), recording.settings());
    for (Change dropped : Branches.plan(from.model(), parameters, seed, given.burnIn())) {
      options
          .listener()
          .warning(
              "The change planned for step "
                  + dropped.step()
                  + " is dropped, as you set that parameter.");
    }
    warnIfIdle(from.model(), options.listener());
    return new Run(from.model(), recording, options).inNewFolder(from.file());
  }

  private static Outcome resumeInPlace(
      RunCheckpoints checkpoints, RunSettings given, RunOptions options) throws IOException {
    try (OutputFolder folder = OutputFolder.existing(checkpoints.folder())) {
      if (checkpoints.newestFirst().isEmpty()) {
        Scenario definition = ScenarioReader.read(folder.resolve(RunFiles.DEFINITION));
        if (definition.seed() == null || Files.exists(folder.resolve(RunFiles.SUMMARY))) {
          throw new BadInputException(
              "The folder "
                  + folder.path()
                  + " holds no checkpoint; 'throng run "
                  + folder.resolve(RunFiles.DEFINITION)
                  + "' repeats its run.");
        }
        options
            .listener()
            .warning("The run was stopped before its first checkpoint, so it starts again.");
        Start start = start(definition.with(given), RunSettings.NONE, options);
        return start.run().startIn(folder, start.checkpoint());
      }
      Opened from = checkpoints.openNewest(options.listener());
      Scenario recording = definitionBeside(from).with(given);
      extend(from.model(), recording.settings());
      warnIfIdle(from.model(), options.listener());
      return new Run(from.model(), recording, options).continueIn(folder, from);
    }
  }

  /**
   * The {@code run.toml} of the checkpoint's own run, which knows the planned end and what is
   * recorded.
   */
  private static Scenario definitionBeside(Opened from) {
    Path file = from.file().toAbsolutePath().resolveSibling(RunFiles.DEFINITION);
    Model model = from.model();
    if (!model.notes().isEmpty() && Files.exists(file)) {
      Scenario definition = ScenarioReader.read(file);
      if (definition.model().equals(model.about().name())
          && Objects.equals(definition.seed(), model.seed())) {
        return definition;
      }
    }
    return Scenario.repeating(model)
        .with(RunSettings.of(new RunLength(Math.max(model.step(), model.length().steps()), 0)));
  }

  private static void extend(Model model, RunSettings settings) {
    long last = settings.lastStep(model, model.length().steps());
    if (last < model.step()) {
      throw new BadInputException(
          "The run is already at step "
              + model.step()
              + " and cannot end at step "
              + last
              + "; --steps counts from the start, so give a larger number.");
    }
    model.setLength(new RunLength(last, model.length().burnIn()));
  }

  private static void warnIfIdle(Model model, RunListener listener) {
    long last = model.length().steps();
    if (model.status() != Status.RUNNING) {
      listener.warning(
          "The model ended itself at step "
              + model.step()
              + " ("
              + Names.of(model.status())
              + "), so there is nothing to add.");
    } else if (last == model.step()) {
      listener.warning(
          "The run is already at its last step, " + last + "; give a larger --steps to go on.");
    } else if (model.length().burnIn() >= last) {
      listener.warning(
          "The burn-in lasts to step "
              + model.length().burnIn()
              + ", so there are no means yet at step "
              + last
              + ".");
    }
  }
}
