package throng.console;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import throng.charts.MeasureTraces;
import throng.engine.Change;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.UnsavableStateException;

/**
 * The past of the run on screen: checkpoints in bounded memory, densest near the present, and the
 * traces of its measures. Any step is reached from the checkpoint before it by replaying the
 * changes.
 */
final class Timeline {
  private static final int MOST_CHECKPOINTS = 100;
  private static final long PAUSE_NANOS = 250_000_000;

  /** Saving takes at most one part in this many of the time. */
  private static final int THRIFT = 20;

  final MeasureTraces traces = new MeasureTraces();
  private final long budget;
  private final List<Stored> checkpoints = new ArrayList<>();
  private long furthest;
  private long interventions;
  private long nextSaveNanos;
  private String obstacle = "";
  private Consumer<MeasureTraces> givenUp = future -> {};

  /** Whether the run was rewound, and has not yet passed its furthest step. */
  private boolean retracing;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Stored(long step, byte[] bytes) {}

  Timeline(Model model) {
    this(model, Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 8));
  }

  /** Its checkpoints take at most {@code budget} bytes together. */
  Timeline(Model model, long budget) {
    this.budget = budget;
    furthest = model.step();
    interventions = model.interventions();
    traces.sample(model);
    save(model);
  }

  /** Hears of the traces of a future that is given up, on any thread. */
  void onGivingUp(Consumer<MeasureTraces> listener) {
    givenUp = listener;
  }

  /** Why the run cannot be rewound; empty if it can. */
  String obstacle() {
    return obstacle;
  }

  long first() {
    return checkpoints.isEmpty() ? furthest : checkpoints.get(0).step();
  }

  long furthest() {
    return furthest;
  }

  long bytes() {
    return checkpoints.stream().mapToLong(stored -> stored.bytes().length).sum();
  }

  /** Gives up the future that was seen before a rewind, if the user has changed something since. */
  void noticeInterventions(Model model) {
    if (model.interventions() != interventions && retracing) {
      checkpoints.removeIf(stored -> stored.step() > model.step());
      if (furthest > model.step()) {
        givenUp.accept(traces.copy());
      }
      traces.forgetAfter(model.time());
      // What a scenario has planned beyond that future stays planned.
      model.replay(
          model.plannedChanges().stream().filter(change -> change.step() > furthest).toList());
      furthest = model.step();
      retracing = false;
    }
    interventions = model.interventions();
  }

  void afterStep(Model model) {
    if (model.step() > furthest) {
      furthest = model.step();
      retracing = false;
      traces.sample(model);
      if (obstacle.isEmpty() && System.nanoTime() - nextSaveNanos >= 0) {
        save(model);
      }
    }
  }

  void save(Model model) {
    long begun = System.nanoTime();
    // Two positions and motions at the least; checked first, so that a huge state is never copied.
    if (model.populations().stream().mapToLong(population -> 40L * population.count()).sum()
        > budget / 2) {
      giveUp("This run is too large to be rewound.");
      return;
    }
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Checkpoints.write(model, bytes);
      checkpoints.add(new Stored(model.step(), bytes.toByteArray()));
    } catch (UnsavableStateException unsavable) {
      giveUp(String.valueOf(unsavable.getMessage()));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    while (checkpoints.size() > MOST_CHECKPOINTS || bytes() > budget) {
      checkpoints.remove(leastMissed());
    }
    long now = System.nanoTime();
    nextSaveNanos = now + Math.max(PAUSE_NANOS, THRIFT * (now - begun));
  }

  private void giveUp(String reason) {
    obstacle = reason;
    checkpoints.clear();
  }

  /** The one whose loss leaves the smallest gap for its age; the first goes last of all. */
  private int leastMissed() {
    int least = checkpoints.size() - 1;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < checkpoints.size() - 1; i++) {
      double gap = (double) (checkpoints.get(i + 1).step() - checkpoints.get(i - 1).step());
      double relative = gap / (double) (furthest - checkpoints.get(i).step() + 1);
      if (relative < smallest) {
        smallest = relative;
        least = i;
      }
    }
    return least;
  }

  /**
   * A new model at the last checkpoint up to {@code step}, with the changes of {@code present}
   * planned.
   */
  Model checkpointBefore(long step, Model present) {
    noticeInterventions(present);
    Stored start = checkpoints.get(0);
    for (Stored stored : checkpoints) {
      start = stored.step() <= step ? stored : start;
    }
    Model model = Checkpoints.read(new ByteArrayInputStream(start.bytes()), "of the timeline");
    List<Change> changes = new ArrayList<>(present.changes());
    changes.addAll(present.plannedChanges());
    changes.removeIf(change -> change.step() < model.step());
    model.replay(changes);
    interventions = model.interventions();
    retracing = true;
    return model;
  }
}
