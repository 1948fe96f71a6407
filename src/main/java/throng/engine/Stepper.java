package throng.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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
  private Desk[] desks = {};
  private final List<Birth<?>> births = new ArrayList<>();
  private boolean stepping;
  private long phaseKey;

  /** One thread's reusable tools. */
  private record Desk(Randomness random, Neighbors<?> neighbors) {}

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
    desks = new Desk[0];
    births.clear();
  }

  /** Must be called on every population before a phase of any, since agents may look across. */
  void prepareDesks() {
    int threads = population.model.workers().threads();
    if (desks.length < threads) {
      desks = new Desk[threads];
      Arrays.setAll(desks, worker -> new Desk(new Randomness(0), new Neighbors<>(population)));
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
    Randomness random = desks[worker].random();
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
        random.restart(Randomness.key(phaseKey, agent.id));
        action.accept(agent);
      }
    }
  }

  void inOrder(Consumer<? super A> action, boolean positionsWait) {
    Bodies bodies = begin(positionsWait, false);
    try {
      bodies.prepareRows(0, bodies.count());
      Randomness random = desks[0].random();
      for (int index = 0; index < bodies.count(); index++) {
        A agent = population.agents.get(index);
        agent.worker = 0;
        random.restart(Randomness.key(phaseKey, agent.id));
        action.accept(agent);
      }
    } finally {
      end();
    }
  }

  private Bodies begin(boolean positionsWait, boolean motionsWait) {
    phaseKey = population.model.lifecycle.beginPhase();
    stepping = true;
    population.bodies.beginRound(positionsWait, motionsWait);
    return population.bodies;
  }

  private void end() {
    population.bodies.endRound();
    stepping = false;
    population.model.lifecycle.inPhase = false;
    if (!births.isEmpty()) {
      // By parent, so that ids do not depend on which thread was first.
      births.sort(Comparator.comparingInt(Birth::parent));
      births.forEach(Birth::admit);
      births.clear();
    }
  }

  Randomness randomOf(Agent<?> agent) {
    return stepping ? desks[agent.worker].random() : population.model.random();
  }

  /** The object in which to answer a query of {@code asking}, who may be of another population. */
  @SuppressWarnings("unchecked")
  Neighbors<A> neighborsFor(Agent<?> asking) {
    if (asking.population.stepper.stepping) {
      return (Neighbors<A>) desks[asking.worker].neighbors();
    }
    population.bodies();
    return new Neighbors<>(population);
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
