package throng.models.traffic.view;

import java.util.HashMap;
import java.util.Map;
import throng.engine.Agent;
import throng.models.traffic.Traffic;

/** Where agents are drawn in the frames between two steps. */
final class Poses {
  private final Map<Agent<?>, Pose> before = new HashMap<>();

  /** Notes where the next step starts from. */
  void remember(Traffic traffic) {
    before.clear();
    traffic.cars().forEach(car -> before.put(car, now(car)));
    traffic.pedestrians().forEach(person -> before.put(person, now(person)));
  }

  /** After that share of the last step. A newcomer is where the step has left it. */
  Pose of(Agent<?> agent, double progress) {
    Pose earlier = progress < 1 ? before.get(agent) : null;
    return earlier == null ? now(agent) : earlier.toward(now(agent), progress);
  }

  private static Pose now(Agent<?> agent) {
    return new Pose(agent.position(), agent.heading());
  }
}
