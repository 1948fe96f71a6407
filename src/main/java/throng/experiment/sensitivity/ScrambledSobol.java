package throng.experiment.sensitivity;

import org.hipparchus.random.SobolSequenceGenerator;
import throng.engine.Randomness;

/**
 * The first points of Sobol's sequence, with Owen's nested scrambling. Each point is then uniform
 * in the unit cube, while together they still fill it evenly. A longer sequence with the same key
 * begins with the same points.
 *
 * <p>The coordinates come in pairs. In high dimensions a short sequence has coordinates that move
 * together, which makes estimates worse than random points would, and their intervals too narrow.
 * So only the first pairs share one sequence. Each other pair takes the first two dimensions, in a
 * random order of its own.
 */
final class ScrambledSobol {
  private static final int BITS = 30;

  /** By dimension, and then by point. */
  private final int[][] coordinates;

  ScrambledSobol(int points, int pairs, int sharingPairs, long key) {
    coordinates = new int[2 * pairs][points];
    int sharing = Math.min(pairs, sharingPairs);
    int[][] plain = plain(2 * Integer.highestOneBit(points), Math.max(2, 2 * sharing));
    Randomness keys = new Randomness(key);
    for (int pair = 0; pair < pairs; pair++) {
      int[] order = pair < sharing ? null : shuffled(plain.length, new Randomness(keys.bits()));
      for (int half = 0; half < 2; half++) {
        long ownKey = keys.bits();
        for (int point = 0; point < points; point++) {
          int bits =
              order == null ? plain[point][half * sharing + pair] : plain[order[point]][half];
          coordinates[2 * pair + half][point] = scrambled(bits, ownKey);
        }
      }
    }
  }

  private static int[][] plain(int points, int dimensions) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
    int[][] plain = new int[points][dimensions];
    for (int[] point : plain) {
      double[] next = sequence.nextVector();
      for (int i = 0; i < dimensions; i++) {
        point[i] = (int) (next[i] * (1 << BITS));
      }
    }
    return plain;
  }

  /** Each index stays between the same two powers of 2, so that the first points stay even. */
  private static int[] shuffled(int count, Randomness random) {
    int[] order = new int[count];
    for (int i = 1; i < count; i++) {
      int start = Integer.highestOneBit(i);
      int other = start + random.below(i - start + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  /** Flips each bit or not, by a coin that belongs to the bits before it. */
  private static int scrambled(int bits, long key) {
    // The leading 1 tells prefixes of different lengths apart.
    int marked = 1 << BITS | bits;
    int flips = 0;
    for (int bit = 0; bit < BITS; bit++) {
      if (new Randomness(key + (marked >>> (bit + 1))).chance(0.5)) {
        flips |= 1 << bit;
      }
    }
    return bits ^ flips;
  }

  /** Above 0 and below 1. */
  double get(int point, int dimension) {
    return (coordinates[dimension][point] + 0.5) / (1 << BITS);
  }
}
