package throng.engine;

import java.util.Arrays;

/**
 * Numbered sums over the measured steps, such as the visits to each street. A tally ignores the
 * burn-in, is saved in checkpoints and is cleared with the other statistics. Add to it from the
 * model or from agents stepped in order, not from agents stepped together.
 */
public final class Tally {
  private final Model model;
  final String name;
  double[] sums = {};

  Tally(Model model, String name) {
    this.model = model;
    this.name = name;
  }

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

  public double get(int bin) {
    return bin < sums.length ? sums[bin] : 0;
  }

  /** A copy of the first {@code bins} sums. */
  public double[] toArray(int bins) {
    return Arrays.copyOf(sums, bins);
  }
}
