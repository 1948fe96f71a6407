package throng.engine;

/**
 * The order in which a population's agents are stepped. It has the two values of {@link Update},
 * and the random order. A model offers all three with {@code choice("update",
 * Activation.SYNCHRONOUS, help)}.
 */
public enum Activation {
  /** All agents read the old positions and motions. Runs on several threads. */
  SYNCHRONOUS,
  /** In the order of their ids; each agent sees the changes of those before it. */
  SEQUENTIAL,
  /**
   * One by one, in an order that is drawn anew for each phase, as on MASON's schedule. The order
   * depends only on the seed, the step, the phase and the number of agents. An agent that is
   * removed before its turn is not stepped.
   */
  RANDOM
}
