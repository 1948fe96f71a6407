package throng.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.util.Heap;

/**
 * MASON's schedule, able to resume at a step and to say what else has been put on it. The model
 * takes step n + 1 at time n, with ordering 0.
 */
@SuppressWarnings("serial")
final class ModelSchedule extends Schedule {
  /** Null only while the model is being constructed. */
  transient @Nullable TimedEvents events;

  private boolean nextStepWaits;

  /** The one entry that the engine puts on the schedule. */
  private enum NextStep implements Steppable {
    INSTANCE;

    @Override
    public void step(SimState state) {
      Model model = (Model) state;
      model.lifecycle.takeStep();
      if (model.status() == Status.RUNNING) {
        ((ModelSchedule) model.schedule).scheduleNextStep();
      } else {
        model.kill();
      }
    }
  }

  /** Every way of scheduling ends in the heap, in all versions of MASON. */
  @Override
  protected Heap createHeap() {
    return new Heap() {
      @Override
      @SuppressWarnings("rawtypes") // As MASON declares it.
      public void add(Object steppable, Comparable key) {
        Key when = (Key) key;
        if (steppable == NextStep.INSTANCE
            || events == null
            || !events.offer(steppable, when.getTime(), when.getOrdering())) {
          super.add(steppable, key);
        }
      }
    };
  }

  /** A run whose next step has been taken off the schedule, as by {@code kill()}, is finished. */
  @Override
  public synchronized boolean step(SimState state) {
    boolean stepped = super.step(state);
    if (stepped && !nextStepWaits && state instanceof Model model) {
      model.lifecycle.finish();
    }
    return stepped;
  }

  @Override
  public void clear() {
    synchronized (lock) {
      super.clear();
      forget();
    }
  }

  @Override
  public void reset() {
    synchronized (lock) {
      super.reset();
      forget();
    }
  }

  private void forget() {
    nextStepWaits = false;
    if (events != null) {
      events.clear();
    }
  }

  /** Empties it. As in MASON, the first step happens at time 0. */
  void resetAfter(long completedSteps) {
    reset();
    synchronized (lock) {
      steps = completedSteps;
      time = completedSteps - 1.0;
    }
  }

  /** Returns false if the schedule is sealed. */
  boolean scheduleNextStep() {
    nextStepWaits = scheduleOnce(NextStep.INSTANCE);
    return nextStepWaits;
  }

  /** Steps an event with the clock at its own time, from which it may schedule the next. */
  void stepAt(double eventTime, Steppable event, SimState state) {
    double present = getTime();
    setTime(eventTime);
    try {
      event.step(state);
    } finally {
      setTime(present);
    }
  }

  private void setTime(double newTime) {
    synchronized (lock) {
      time = newTime;
    }
  }

  /** Whether nothing at all is on it. */
  boolean isBare() {
    return scheduleComplete() && (events == null || events.isEmpty());
  }

  /** What others have scheduled, and a checkpoint cannot hold. */
  List<Object> foreignEntries() {
    synchronized (lock) {
      return Arrays.stream(queue.getObjects()).filter(entry -> entry != NextStep.INSTANCE).toList();
    }
  }
}
