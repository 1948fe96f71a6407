package throng.engine;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One value of every agent, as it was before the present phase. An agent's own fields change at
 * once, so in a synchronous phase others read them from here.
 *
 * <pre>{@code
 * final Snapshot<Bird, Boolean> wasInfected = birds.snapshot(bird -> bird.infected);
 *
 * // In Bird.step:
 * infected |= model().wasInfected.of(near.agent(k));
 * }</pre>
 *
 * @param <A> the kind of agent
 * @param <T> the type of the value
 */
public final class Snapshot<A extends Agent<?>, T> {
  private final Population<A> population;
  private final Function<? super A, ? extends T> value;

  /** By the agents' indexes. */
  private @Nullable Object[] values = {};

  Snapshot(Population<A> population, Function<? super A, ? extends T> value) {
    this.population = population;
    this.value = value;
  }

  /**
   * Returns the agent's value from before the present phase of its population. At any other time,
   * and for an agent that has been removed, it returns the present value.
   */
  @SuppressWarnings({"unchecked", "NullAway", "ReferenceEquality"})
  public T of(A agent) {
    if (agent.population != population) {
      throw new IllegalArgumentException(agent + " is not one of the " + population.name() + ".");
    }
    return population.stepper.isStepping() && agent.index >= 0
        ? (T) values[agent.index]
        : value.apply(agent);
  }

  void take() {
    if (values.length != population.count()) {
      values = new Object[population.count()];
    }
    Arrays.setAll(values, index -> value.apply(population.agents.get(index)));
  }
}
