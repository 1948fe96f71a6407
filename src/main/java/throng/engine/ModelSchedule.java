package throng.engine;

import java.util.Arrays;
import java.util.List;
import sim.engine.Schedule;
import sim.engine.SimState;
import sim.engine.Steppable;

/** MASON's schedule, able to resume at a step and to say what else has been put on it. */
@SuppressWarnings("serial")
final class ModelSchedule extends Schedule {
  /** The one entry that the engine puts on the schedule. */
  private enum NextStep implements Steppable {
    INSTANCE;

    @Override
    public void step(SimState state) {
      Model model = (Model) state;
      model.lifecycle.takeStep();
      if (model.status() == Status.RUNNING) {
        model.schedule.scheduleOnce(this);
      } else {
        model.kill();
      }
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

  void scheduleNextStep() {
    scheduleOnce(NextStep.INSTANCE);
  }

  /** What others have scheduled, and a checkpoint cannot hold. */
  List<Object> foreignEntries() {
    synchronized (lock) {
      return Arrays.stream(queue.getObjects()).filter(entry -> entry != NextStep.INSTANCE).toList();
    }
  }
}
