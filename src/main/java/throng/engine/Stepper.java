package throng.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import throng.space.Bodies;
import throng.space.Vec;

/** Runs the phases of one population, and keeps what each thread needs for them. */
final class Stepper<A extends Agent<?>> {
  /**
   * Agents lie all over the heap. Telling this many their rows in one tight loop lets the cache
   * misses overlap, and they are still in the cache when they are stepped.
   */
  private static final int BLOCK = 256;

  final Consumer<A> ownStep;
  private final Population<A> population;
  private WorkerContext[] contexts = {};
  private final List<Birth<?>> births = new ArrayList<>();
  private boolean stepping;
  private long phaseKey;

  /** What one thread reuses from agent to agent. */
  private static final class WorkerContext {
    final Randomness random = new Randomness(0);
    final Neighbors<?> neighbors;
    @Nullable Thread thread;
    int agentId;

    WorkerContext(Neighbors<?> neighbors) {
      this.neighbors = neighbors;
    }

    void beginAgent(int id, long phaseKey) {
      agentId = id;
      random.restart(Randomness.key(phaseKey, id));
    }
  }

  private record Birth<B extends Agent<?>>(
      int parent, Population<B> target, B agent, Vec position, Vec motion) {
    void admit() {
      target.admit(agent, position, motion);
    }
  }

  Stepper(Population<A> population) {
    this.population = population;
    ownStep = agent -> agent.step(population.model);
  }

  void reset() {
    contexts = new WorkerContext[0];
    births.clear();
  }

  /** Must be called on every population before a phase of any, since agents may look across. */
  void prepareContexts() {
    int threads = population.model.workers().threads();
    if (contexts.length < threads) {
      contexts = new WorkerContext[threads];
      Arrays.setAll(contexts, worker -> new WorkerContext(new Neighbors<>(population, true)));
    }
  }

  void together(Consumer<? super A> action) {
    Bodies bodies = begin(true, true);
    try {
      population
          .model
          .workers()
          .run(bodies.count(), (worker, from, to) -> stepRows(action, worker, from, to));
    } finally {
      end();
    }
  }

  private void stepRows(Consumer<? super A> action, int worker, int from, int to) {
    Bodies bodies = population.bodies;
    List<A> agents = population.agents;
    WorkerContext context = contexts[worker];
    context.thread = Thread.currentThread();
    for (int first = from; first < to; first += BLOCK) {
      int end = Math.min(to, first + BLOCK);
      bodies.prepareRows(first, end);
      for (int row = first; row < end; row++) {
        A agent = agents.get(bodies.index(row));
        agent.row = row;
        agent.worker = (short) worker;
      }
      for (int row = first; row < end; row++) {
        A agent = agents.get(bodies.index(row));
        context.beginAgent(agent.id, phaseKey);
        action.accept(agent);
      }
    }
  }

  void inOrder(Consumer<? super A> action, boolean positionsWait) {
    Bodies bodies = begin(positionsWait, false);
    try {
      bodies.prepareRows(0, bodies.count());
      WorkerContext context = contexts[0];
      context.thread = Thread.currentThread();
      for (int index = 0; index < bodies.count(); index++) {
        A agent = population.agents.get(index);
        agent.worker = 0;
        context.beginAgent(agent.id, phaseKey);
        action.accept(agent);
      }
    } finally {
      end();
    }
  }

  private Bodies begin(boolean positionsWait, boolean motionsWait) {
    phaseKey = population.model.lifecycle.beginPhase();
    stepping = true;
    population.model.lifecycle.inSynchronousPhase = motionsWait;
    population.bodies.beginRound(positionsWait, motionsWait);
    return population.bodies;
  }

  private void end() {
    population.bodies.endRound();
    stepping = false;
    population.model.lifecycle.inPhase = false;
    population.model.lifecycle.inSynchronousPhase = false;
    if (!births.isEmpty()) {
      // By parent, so that ids do not depend on which thread was first.
      births.sort(Comparator.comparingInt(Birth::parent));
      births.forEach(Birth::admit);
      births.clear();
    }
  }

  Randomness randomOf(Agent<?> agent) {
    if (isBeingStepped(agent)) {
      return contexts[agent.worker].random;
    }
    if (population.model.lifecycle.inPhase) {
      throw new IllegalStateException(
          "Within a phase, only the agent being stepped can draw random numbers.");
    }
    return population.model.random();
  }

  /** Whether this thread is stepping that agent, rather than one that calls on it. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isBeingStepped(Agent<?> agent) {
    return stepping
        && contexts[agent.worker].agentId == agent.id
        && contexts[agent.worker].thread == Thread.currentThread();
  }

  /** The object in which to answer a query of {@code asking}, who may be of another population. */
  @SuppressWarnings("unchecked")
  Neighbors<A> neighborsFor(Agent<?> asking) {
    if (asking.population.stepper.isBeingStepped(asking)) {
      return (Neighbors<A>) contexts[asking.worker].neighbors;
    }
    population.bodies();
    return new Neighbors<>(population, false);
  }

  <B extends Agent<?>> B spawn(Agent<?> parent, Population<B> target, Vec position, Vec motion) {
    if (!stepping) {
      return target.add(position, motion);
    }
    B agent = target.create();
    synchronized (births) {
      births.add(new Birth<>(parent.id, target, agent, position, motion));
    }
    return agent;
  }
}
