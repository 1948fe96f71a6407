package throng.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The agents and types to which saved values refer, while one state is written or read.
 *
 * <p>An agent that is present has its id as its number. One that has been removed is saved too if
 * something still refers to it, so that its fields read the same afterwards. Those of a population
 * have the numbers -1, -2 and so on.
 */
final class Referents {
  /** For values that hold no agents. */
  static final Referents NONE = new Referents(null, false);

  private final @Nullable Model model;
  private final boolean forComparing;
  private final Map<Population<?>, List<Agent<?>>> removed = new HashMap<>();
  private final Map<Agent<?>, Integer> numbersOfRemoved = new HashMap<>();

  private Referents(@Nullable Model model, boolean forComparing) {
    this.model = model;
    this.forComparing = forComparing;
  }

  static Referents ofCheckpoint(Model model) {
    return new Referents(model, false);
  }

  /** With these, equal states give equal arrays. */
  static Referents forComparing(Model model) {
    return new Referents(model, true);
  }

  boolean isForComparing() {
    return forComparing;
  }

  SavedTypes types() {
    return Objects.requireNonNull(model).lifecycle.savedTypes();
  }

  static String describe(Agent<?> agent) {
    return agent.id < 0 ? "" : agent.population.name() + " " + agent.id;
  }

  /** The {@code holder} is named if the agent cannot be saved. */
  @SuppressWarnings("ReferenceEquality")
  int numberOf(Agent<?> agent, String holder) {
    if (agent.id < 0 || agent.population.model != model) {
      throw new UnsavableStateException(
          holder
              + " refers to a "
              + agent.getClass().getSimpleName()
              + " that never joined this model; create agents with add() or spawn()");
    }
    if (agent.index >= 0) {
      return agent.id;
    }
    return numbersOfRemoved.computeIfAbsent(
        agent,
        first -> {
          List<Agent<?>> others = removedFrom(agent.population);
          others.add(agent);
          return -others.size();
        });
  }

  Agent<?> agent(String populationName, int number) {
    for (Population<?> population : Objects.requireNonNull(model).populations) {
      if (population.name().equals(populationName)) {
        return number < 0
            ? removedFrom(population).get(-1 - number)
            : population
                .withId(number)
                .orElseThrow(() -> new IllegalArgumentException("no agent has the id " + number));
      }
    }
    throw new IllegalArgumentException("there is no population " + populationName);
  }

  List<Agent<?>> removedFrom(Population<?> population) {
    return removed.computeIfAbsent(population, none -> new ArrayList<>());
  }

  /** Writes the removed agents to which the values so far refer, directly or through each other. */
  void writeRemoved(ArraySink out) throws IOException {
    List<Population<?>> populations = Objects.requireNonNull(model).populations;
    int[] searched = new int[populations.size()];
    for (int known = 0; known < numbersOfRemoved.size(); ) {
      known = numbersOfRemoved.size();
      for (int i = 0; i < searched.length; i++) {
        List<Agent<?>> all = removedFrom(populations.get(i));
        List<Agent<?>> fresh = List.copyOf(all.subList(searched[i], all.size()));
        searched[i] = all.size();
        PopulationData.writeRemoved(populations.get(i), fresh, new StateTable(), this);
      }
    }
    for (Population<?> population : populations) {
      PopulationData.writeRemoved(population, removedFrom(population), out, this);
    }
  }
}
