package throng.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Change;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Parameter;
import throng.engine.RunLength;
import throng.engine.Spelling;
import throng.engine.Status;

/**
 * What {@code throng run} and {@code throng resume} do. Bad input raises a {@link
 * BadInputException} before anything is written.
 */
public final class Runs {
  private Runs() {}

  /** Where a run's files are, and how it came out. */
  public record Outcome(Path folder, Summary summary) {}

  /** Runs a scenario, with the {@code given} settings in place of its own. */
  public static Outcome run(Scenario scenario, RunSettings given, RunOptions options)
      throws IOException {
    Scenario wanted = scenario.with(given);
    RunLength length = fitted(wanted.configure().length(), given, options.listener());
    wanted = wanted.with(RunSettings.of(length));
    Scenario.Parent parent = wanted.parent();
    Model branch = parent == null ? null : fromParent(wanted, parent, length, options.listener());
    if (parent == null || branch == null) {
      Model model = wanted.start();
      warnOfChangedInputs(wanted, model, options.listener());
      return new Run(model, wanted.withParent(null), null, options).inNewFolder();
    }
    Path earlier = folderOf(parent.checkpoint(), branch);
    return new Run(branch, wanted, earlier, options).inNewFolder();
  }

  private static void warnOfChangedInputs(Scenario wanted, Model model, RunListener listener) {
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
  }

  /** A burn-in that the user did not give gives way to a shorter run; a given one is refused. */
  private static RunLength fitted(RunLength length, RunSettings given, RunListener listener) {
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
    if (length.burnIn() > length.steps() && !given.hasLength()) {
      throw new BadInputException(clash + "; raise --steps, which counts the burn-in too.");
    }
    listener.warning(clash + ", so there are no means until it is resumed with more --steps.");
    return length;
  }

  /** The parent saves repeating the steps before the branch; null if it cannot serve. */
  private static @Nullable Model fromParent(
      Scenario wanted, Scenario.Parent parent, RunLength length, RunListener listener)
      throws IOException {
    if (!Files.isRegularFile(parent.checkpoint())
        || !Checkpoints.hashOf(parent.checkpoint()).equals(parent.sha256())) {
      listener.warning(
          "The parent "
              + parent.checkpoint()
              + " is gone or has changed, so the run is repeated from step 0.");
      return null;
    }
    Model model = Checkpoints.read(parent.checkpoint());
    List<Change> made = model.changes();
    List<Change> all = wanted.changes();
    boolean sameStart =
        Objects.equals(wanted.seed(), model.seed())
            && wanted.parameters().equals(model.initialParameters())
            && all.stream().limit(made.size()).toList().equals(made)
            && all.stream().skip(made.size()).allMatch(change -> change.step() >= model.step());
    boolean sameStatistics =
        length.burnIn() >= model.step() || length.burnIn() == model.length().burnIn();
    if (!sameStart || !sameStatistics || length.steps() < model.step()) {
      return null;
    }
    if (length.burnIn() >= model.step()) {
      model.restartStatistics(length.burnIn());
    }
    model.setLength(length);
    model.replay(all.subList(made.size(), all.size()));
    return model;
  }

  /**
   * Continues a run's folder or a checkpoint. A folder is continued in place, unless parameters
   * change, the statistics start anew or another folder is asked for.
   *
   * @param parameters new values of live parameters; the results then describe only the new steps
   */
  public static Outcome resume(
      Path source, Map<String, String> parameters, RunSettings given, RunOptions options)
      throws IOException {
    boolean isFolder = Files.isDirectory(source);
    Path checkpoint = isFolder ? source.resolve(RunFiles.CHECKPOINT) : source;
    if (isFolder && !Files.exists(checkpoint)) {
      throw new BadInputException(
          "The folder "
              + source
              + " holds no checkpoint; give the folder of a run, or a .checkpoint file.");
    }
    Path out = options.out();
    boolean sameFolder =
        isFolder && out != null && Files.exists(out) && Files.isSameFile(out, source);
    if (isFolder && parameters.isEmpty() && given.burnIn() == null && (out == null || sameFolder)) {
      try (OutputFolder folder = OutputFolder.existing(source)) {
        Model model = Checkpoints.read(checkpoint);
        Scenario recording = recordingIn(folderOf(checkpoint, model), model);
        extend(model, given);
        warnIfComplete(model, options.listener());
        return new Run(model, recording, source, options).in(folder);
      }
    }
    Model model = Checkpoints.read(checkpoint);
    Path earlier = folderOf(checkpoint, model);
    Scenario.Parent parent =
        new Scenario.Parent(
            checkpoint.toAbsolutePath().normalize(), Checkpoints.hashOf(checkpoint));
    Scenario recording = recordingIn(earlier, model).withParent(parent);
    extend(model, given);
    branch(model, parameters, given.burnIn());
    warnIfComplete(model, options.listener());
    return new Run(model, recording, earlier, options).inNewFolder();
  }

  /** The folder that holds this checkpoint's own run, if that is where it lies. */
  private static @Nullable Path folderOf(Path checkpoint, Model model) {
    Path definition = checkpoint.toAbsolutePath().resolveSibling(RunFiles.DEFINITION);
    boolean ours =
        checkpoint.endsWith(RunFiles.CHECKPOINT)
            && Files.exists(definition)
            && Objects.equals(ScenarioReader.read(definition).seed(), model.seed());
    return ours ? definition.getParent() : null;
  }

  private static Scenario recordingIn(@Nullable Path folder, Model model) {
    return folder != null
        ? ScenarioReader.read(folder.resolve(RunFiles.DEFINITION))
        : Scenario.repeating(model);
  }

  private static void extend(Model model, RunSettings given) {
    long last = given.lastStep(model, Math.max(model.step(), model.length().steps()));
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

  private static void warnIfComplete(Model model, RunListener listener) {
    long last = model.length().steps();
    if (model.status() != Status.RUNNING) {
      listener.warning(
          "The model ended itself at step "
              + model.step()
              + " ("
              + Spelling.of(model.status())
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

  private static void branch(Model model, Map<String, String> parameters, @Nullable Long burnIn) {
    List<Change> changes = new ArrayList<>();
    parameters.forEach(
        (name, text) -> {
          Parameter<?> parameter = model.parameter(name);
          if (!parameter.typed(text).equals(parameter.typed(parameter.text()))) {
            changes.add(new Change.Setting(model.step(), parameter.name(), text));
          }
        });
    if (!changes.isEmpty() && model.step() == model.length().steps()) {
      throw new BadInputException(
          "The branch would have no steps, as the run stands at its last step, "
              + model.step()
              + "; give a larger --steps.");
    }
    if (burnIn != null && burnIn < model.step()) {
      throw new BadInputException(
          "The burn-in cannot end at step "
              + burnIn
              + ", as the run is already at step "
              + model.step()
              + "; give at least that.");
    }
    if (burnIn != null || !changes.isEmpty()) {
      model.restartStatistics(
          burnIn != null ? burnIn : Math.max(model.step(), model.length().burnIn()));
    }
    // Of two changes at one step the later counts, and that is to be the user's.
    changes.addAll(0, model.plannedChanges());
    model.replay(changes);
  }
}
