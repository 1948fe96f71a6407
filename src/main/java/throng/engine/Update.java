package throng.engine;

/** When an agent's new position and motion become visible to the others. */
public enum Update {
  /**
   * All agents read the old positions and motions; their changes show together. Runs on several
   * threads.
   */
  SYNCHRONOUS,
  /** In the order of their ids; each agent sees the changes of those before it. */
  SEQUENTIAL;

  /**
   * One by one in a fresh random order, which is MASON's default: {@code
   * birds.step(Update.RANDOM)}. It is an {@link Activation} and not a third constant, so that a
   * choice or a {@code switch} over {@code Update} keeps its two values.
   */
  public static final Activation RANDOM = Activation.RANDOM;
}
