package throng.space.lanes;

/** The loop of one {@link Variant}. */
public interface Kernel {
  int lanes();

  /**
   * Serves the rows from {@code row} on, one in each lane. Every lane takes the candidates in their
   * order and leaves itself out, so its bits are those of a scalar loop.
   *
   * @param results has the layout that {@link Batch} gives; a rank goes to the place of the limit
   */
  void run(Batch batch, int row, double[] results);
}
