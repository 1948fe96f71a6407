package throng.space.lanes;

/** What a {@link Kernel} reads and writes: consecutive rows, and the candidates that they share. */
public final class Batch {
  /** The most lanes that are used. Arrays by row must be this much longer than their rows. */
  public static final int MOST_LANES = 8;

  // Where the results are in the array that takes them; each has one place for a lane.
  public static final int COUNT = 0;
  public static final int X = MOST_LANES;
  public static final int Y = 2 * MOST_LANES;
  public static final int Z = 3 * MOST_LANES;

  /** A lane's neighbors have a squared distance below the number here. */
  public static final int LIMIT = 4 * MOST_LANES;

  public static final int LENGTH = 5 * MOST_LANES;

  // Positions and motions, by row.
  public double[] x = {};
  public double[] y = {};
  public double[] z = {};
  public double[] u = {};
  public double[] v = {};
  public double[] w = {};

  public double periodX;
  public double periodY;
  public double periodZ;

  public int candidates;

  /** How many rows lie between each candidate and the one before it, or the start. */
  public int[] jumps = new int[64];

  /** A stride that the JIT cannot know, so that it does not unroll short loops. */
  int one = 1;

  // For looking: the least squared distance, and the cone's cosine times its own size.
  public double least;
  public double signedCosineSquared;
}
