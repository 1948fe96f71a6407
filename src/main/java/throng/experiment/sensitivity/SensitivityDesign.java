package throng.experiment.sensitivity;

import java.util.List;
import throng.experiment.Sensitivity;

/**
 * The points of a sensitivity analysis, as positions from 0 to 1 in each parameter's range.
 *
 * <p>Each sample has a base point and a second point. Its points in the sweep are, in this order:
 * the base; the base again, which measures chance; for each parameter the base with that one taken
 * from the second point; and for Sobol's method the second point itself. That is Saltelli's design,
 * or a radial design for Morris's method. Every point is uniform over the ranges, and a larger
 * sample begins with the points of a smaller one.
 */
public final class SensitivityDesign {
  static final int BASE = 0;
  static final int REPEAT = 1;
  private static final int FIRST_MOVED = 2;

  /**
   * So many factors can share a sequence from about 64 samples on. Morris's method often has fewer
   * samples.
   */
  private static final int SHARING_FACTORS = 4;

  private final Sensitivity method;
  private final List<Factor> factors;
  private final int samples;
  private final ScrambledSobol sequence;

  /**
   * A varied parameter.
   *
   * @param levels how many values it has, each with an equal part of the positions; 0 for any
   *     number in a range
   * @param ordered false for choices among which a step has neither length nor direction
   */
  public record Factor(String name, long levels, boolean ordered) {
    /** The index of the value at a position. */
    public long level(double position) {
      return (long) (position * levels);
    }
  }

  public SensitivityDesign(Sensitivity method, List<Factor> factors, int samples, long key) {
    this.method = method;
    this.factors = List.copyOf(factors);
    this.samples = samples;
    int sharing = method == Sensitivity.SOBOL ? SHARING_FACTORS : 0;
    sequence = new ScrambledSobol(samples, factors.size(), sharing, key);
  }

  public static int pointsPerSample(Sensitivity method, int factors) {
    return FIRST_MOVED + factors + (method == Sensitivity.SOBOL ? 1 : 0);
  }

  public int pointsPerSample() {
    return pointsPerSample(method, factors.size());
  }

  Sensitivity method() {
    return method;
  }

  public List<Factor> factors() {
    return factors;
  }

  int samples() {
    return samples;
  }

  /** The place in a sample of the point that differs from the base in this factor alone. */
  static int moved(int factor) {
    return FIRST_MOVED + factor;
  }

  /** The place in a sample of the second point, which only Sobol's method runs. */
  int second() {
    return FIRST_MOVED + factors.size();
  }

  public double position(int point, int factor) {
    int sample = point / pointsPerSample();
    int place = point % pointsPerSample();
    return place == moved(factor) || place == second()
        ? secondPosition(sample, factor)
        : basePosition(sample, factor);
  }

  private double basePosition(int sample, int factor) {
    return sequence.get(sample, 2 * factor);
  }

  private double secondPosition(int sample, int factor) {
    double drawn = sequence.get(sample, 2 * factor + 1);
    if (method == Sensitivity.SOBOL) {
      return drawn;
    }
    // Dividing by a short step would magnify chance, and steps of one length would miss an effect
    // with that period. So a step is a quarter to three quarters of the range, and wraps around.
    double length = 0.25 + 0.5 * drawn;
    double base = basePosition(sample, factor);
    Factor varied = factors.get(factor);
    long levels = varied.levels();
    if (levels == 0) {
      return (base + length) % 1;
    }
    // With two levels or more, this is at least 1 and less than all.
    long step = Math.round(length * levels);
    return ((varied.level(base) + step) % levels + 0.5) / levels;
  }

  /** From the base to the moved point, as a signed share of the range; 1 between choices. */
  double step(int sample, int factor) {
    Factor varied = factors.get(factor);
    double from = basePosition(sample, factor);
    double to = secondPosition(sample, factor);
    if (varied.levels() == 0) {
      return to - from;
    }
    return varied.ordered() ? (varied.level(to) - varied.level(from)) / (varied.levels() - 1.0) : 1;
  }
}
