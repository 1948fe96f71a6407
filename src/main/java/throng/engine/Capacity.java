package throng.engine;

/** Refuses a number of agents that cannot fit, before the heap has been filled to find that out. */
final class Capacity {
  /** Beyond this, the cells and arrays of a population would outgrow Java's indexes. */
  private static final int MOST_AGENTS = 200_000_000;

  /** An agent without fields of its own, and its rows. */
  private static final int BYTES_IN_PLANE = 116;

  private static final int BYTES_IN_SPACE = 148;

  private Capacity() {}

  static void require(IntParameter count, int dimensions, double ownBytes) {
    if (count.get() > MOST_AGENTS) {
      throw count.refusal("is above the limit of " + MOST_AGENTS + " agents", "lower it");
    }
    double needed = count.get() * (ownBytes + (dimensions == 2 ? BYTES_IN_PLANE : BYTES_IN_SPACE));
    long allowed = Runtime.getRuntime().maxMemory();
    if (needed > allowed) {
      throw count.refusal(
          "needs at least "
              + ((long) needed >> 20)
              + " MB with these settings, and Java may use "
              + (allowed >> 20),
          "lower it, or raise the limit with JAVA_OPTS=-Xmx"
              + (1 + ((long) (1.5 * needed) >> 30))
              + "g");
    }
  }
}
