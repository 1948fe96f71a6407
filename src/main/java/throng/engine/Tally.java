package throng.engine;

import java.util.Arrays;

/**
 * Numbered sums over the measured steps, such as the visits to each street. Values added during the
 * burn-in are discarded. A tally is saved in checkpoints, and is reset with the other statistics.
 *
 * <pre>{@code
 * final Tally visits = tally("visits");
 *
 * protected void advance() {
 *   birds.step(this);
 *   birds.agents().forEach(bird -> visits.add((int) bird.position().x(), 1));
 * }
 * }</pre>
 */
public final class Tally {
  private final Model model;
  final String name;
  double[] sums = {};

  Tally(Model model, String name) {
    this.model = model;
    this.name = name;
  }

  /**
   * Adds to one sum. Bins count from 0, and are created as needed.
   *
   * @throws IllegalStateException in a synchronous phase
   */
  public void add(int bin, double amount) {
    if (model.lifecycle.inSynchronousPhase) {
      throw new IllegalStateException(
          "The tally "
              + name
              + " cannot be added to in a synchronous phase; add to it in advance(), after the"
              + " phase.");
    }
    if (model.lifecycle.measuring) {
      if (bin >= sums.length) {
        // A size that depends on the bin alone keeps checkpoints of equal states equal.
        sums = Arrays.copyOf(sums, 2 * Integer.highestOneBit(bin | 1));
      }
      sums[bin] += amount;
    }
  }

  /** Returns one sum; 0 for a bin to which nothing has been added. */
  public double get(int bin) {
    return bin < sums.length ? sums[bin] : 0;
  }

  /** A copy of the first {@code bins} sums. */
  public double[] toArray(int bins) {
    return Arrays.copyOf(sums, bins);
  }
}
