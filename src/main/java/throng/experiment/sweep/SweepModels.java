package throng.experiment.sweep;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import throng.engine.BadInputException;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Parameter;
import throng.engine.RunLength;
import throng.engine.Status;
import throng.experiment.Scenario;
import throng.experiment.Sweep;
import throng.experiment.run.Branches;
import throng.experiment.run.Recorder;

/** Makes each job's model, just as {@code throng run} or {@code throng resume} would. */
public final class SweepModels {
  private final SweepPlan plan;
  private final Sweep sweep;
  private final byte[] checkpoint;
  private final Map<String, String> copies;

  /** On another machine, {@code copies} says where each input file is. */
  public SweepModels(SweepPlan plan, byte[] checkpoint, Map<String, String> copies) {
    this.plan = plan;
    this.sweep = plan.sweep();
    this.checkpoint = checkpoint;
    this.copies = copies;
  }

  SweepPlan plan() {
    return plan;
  }

  /** The job's run, or its first stage. */
  private Scenario scenarioOf(int job) {
    Map<String, String> values = new LinkedHashMap<>(sweep.scenario().parameters());
    values.putAll(plan.valuesAt(plan.pointOf(job, 0)));
    values.replaceAll((name, value) -> copies.getOrDefault(value, value));
    return sweep.scenario().with(values, Path.of("")).withSeed(plan.seedOf(job));
  }

  /** A fresh model, ready for the job's first step. */
  Model start(int job) {
    Scenario scenario = scenarioOf(job);
    if (sweep.from() == null) {
      Model model = scenario.start();
      requireMeasuredSteps(model.length());
      return model;
    }
    Model model = openCheckpoint();
    Branches.plan(model, scenario.parameters(), plan.seedOf(job), lengthen(model));
    return model;
  }

  void beginStage(Model model, int stage) {
    Branches.plan(model, plan.valuesAt(stage), null, lengthen(model));
  }

  /** Adds a run's length to where the model stands, and returns the end of the new burn-in. */
  private long lengthen(Model model) {
    RunLength more = sweep.scenario().settings().lengthFor(model);
    requireMeasuredSteps(more);
    long last = model.step() + Math.min(more.steps(), Long.MAX_VALUE - model.step());
    model.setLength(new RunLength(last, model.length().burnIn()));
    return model.step() + more.burnIn();
  }

  private static void requireMeasuredSteps(RunLength length) {
    if (length.burnIn() > 0 && length.burnIn() >= length.steps()) {
      throw new BadInputException(
          "The burn-in of "
              + length.burnIn()
              + " steps leaves nothing of a run's "
              + length.steps()
              + "; raise --steps, which counts the burn-in too.");
    }
  }

  /** How a run's {@code run.toml} names the checkpoint. */
  Scenario.Parent parent(Path from) {
    return new Scenario.Parent(from, SweepInputs.sha256(checkpoint));
  }

  private Model openCheckpoint() {
    return Checkpoints.read(new ByteArrayInputStream(checkpoint), String.valueOf(sweep.from()));
  }

  /** Refuses a sweep of which no point can start, for the first point's reason. */
  public void requireAStart() throws IOException {
    if (sweep.from() != null) {
      requireFit(openCheckpoint());
    }
    BadInputException first = null;
    for (int job = 0; job < plan.jobs(); job += plan.replicates()) {
      try {
        Model model = start(job);
        if (sweep.recordsRuns()) {
          new Recorder(model, sweep.scenario().settings()).close();
        }
        return;
      } catch (BadInputException refused) {
        first = first == null ? refused : first;
      } catch (RuntimeException | OutOfMemoryError fault) {
        // Not the user's doing: the run will meet it again, and be marked.
        return;
      }
    }
    throw Objects.requireNonNull(first);
  }

  private void requireFit(Model saved) {
    String subject = "The checkpoint " + sweep.from();
    String model = saved.about().name();
    if (!model.equals(sweep.scenario().model())) {
      throw new BadInputException(
          subject
              + " is of "
              + model
              + ", not "
              + sweep.scenario().model()
              + "; write 'throng sweep "
              + model
              + "'.");
    }
    if (saved.status() != Status.RUNNING) {
      throw new BadInputException(
          subject + " is of a run that has ended itself; give an earlier one.");
    }
    if (!sweep.scenario().changes().isEmpty()) {
      throw new BadInputException(
          subject
              + " has its own history, and the scenario has changes; write 'throng sweep "
              + model
              + "'.");
    }
    sweep
        .scenario()
        .parameters()
        .forEach(
            (name, value) -> {
              Parameter<?> parameter = saved.parameter(name);
              if (!parameter.isLive() && !parameter.text().equals(value)) {
                throw new BadInputException(
                    subject
                        + " has "
                        + name
                        + "="
                        + parameter.text()
                        + ", which cannot change to "
                        + value
                        + " in mid-run; leave it out.");
              }
            });
  }
}
