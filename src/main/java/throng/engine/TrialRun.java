package throng.engine;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import throng.engine.CheckReport.Finding;
import throng.engine.CheckReport.Outcome;
import throng.engine.CheckReport.Trial;
import throng.engine.ModelState.Difference;
import throng.engine.ModelState.Owner;

/** One run of a {@link ModelCheck}, which keeps pace with the plain run until it differs. */
final class TrialRun {
  /** Checkpoints are taken after steps 1, 3, 9 and so on. */
  private static final int CHECKPOINT_FACTOR = 3;

  final Trial trial;
  private final Supplier<? extends Model> factory;
  private final Consumer<String> warnings;
  private Model model;
  private @Nullable ModelState state;
  private @Nullable Finding finding;

  private long nextCheckpoint = 1;
  private boolean reopened;
  private List<String> lostFields = List.of();

  TrialRun(Trial trial, Supplier<? extends Model> factory, Consumer<String> warnings) {
    this.trial = trial;
    this.factory = factory;
    this.warnings = warnings;
    model = factory.get();
    model.lifecycle.reversesSynchronousPhases = trial == Trial.ORDER;
    model.lifecycle.samples = trial != Trial.MEASURING;
    ModelCheck.start(model, trial == Trial.THREADS ? ModelCheck.THREADS : 1);
  }

  Model model() {
    return model;
  }

  Optional<Finding> finding() {
    return Optional.ofNullable(finding);
  }

  Outcome outcome() {
    return finding != null
        ? Outcome.DIFFERS
        : trial == Trial.CHECKPOINT && !reopened ? Outcome.NOT_TRIED : Outcome.SAME;
  }

  /** Steps on to the plain run's {@code step}, and compares. */
  void follow(long step, ModelState expected, boolean last) {
    if (finding != null) {
      return;
    }
    try {
      model.runTo(step);
      compare(step, expected, last, false);
      if (finding == null && trial == Trial.CHECKPOINT && (step == nextCheckpoint || last)) {
        nextCheckpoint *= CHECKPOINT_FACTOR;
        if (reopen()) {
          compare(step, expected, last, true);
        }
      }
    } catch (RuntimeException | IOException failure) {
      finding = Diagnosis.ofFailure(trial, step, failure);
    }
  }

  private boolean reopen() throws IOException {
    try {
      ModelData.requireSavableState(model);
    } catch (UnsavableStateException unsavable) {
      warnings.accept(unsavable.getMessage() + " No checkpoint is tried while that is so.");
      return false;
    }
    Reopening reopening = Reopening.of(model, factory);
    model = reopening.model();
    model.setThreads(1);
    lostFields = reopening.lostFields();
    reopened = true;
    state = null;
    return true;
  }

  private void compare(long step, ModelState expected, boolean last, boolean justOpened) {
    boolean measured = trial != Trial.MEASURING;
    ModelState present = new ModelState(model, measured, state);
    state = measured && last ? present.withFinalResults() : present;
    // A model's own fields may hold statistics, so without measuring only its agents count.
    boolean fieldsCount = measured || model.populations.isEmpty();
    present
        .differenceFrom(expected, owner -> fieldsCount || owner != Owner.MODEL_FIELD)
        .ifPresent(found -> finding = Diagnosis.of(trial, step, found, causeOf(found, justOpened)));
  }

  private String causeOf(Difference found, boolean justOpened) {
    if (trial != Trial.CHECKPOINT) {
      return Diagnosis.causeOf(trial, found);
    }
    return justOpened && found.owner() != Owner.RESULT
        ? Diagnosis.causeOnOpening()
        : Diagnosis.causeAfterCheckpoint(lostFields);
  }
}
