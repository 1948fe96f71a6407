package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import throng.engine.Numbers;

/**
 * What a figure's mean must be at one place.
 *
 * @param at a value of the varied parameter, a stage, a time, or {@link #END}
 * @param value NaN for the kinds that need none
 */
public record Expectation(
    String at, String result, Kind kind, double value, double tolerance, Origin origin) {
  /**
   * The place of the results of a curve that varies nothing.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public static final String END = "end";

  /** How a mean is judged. */
  public enum Kind {
    NEAR,
    ABOVE,
    UNDEFINED,
    /** Above the means at the curve's other checked places. */
    HIGHEST
  }

  /** Where an expected value comes from. */
  public enum Origin {
    INDEPENDENT("independent implementation"),
    PUBLISHED("published"),
    RECALLED("recalled from the literature");

    private final String phrase;

    Origin(String phrase) {
      this.phrase = phrase;
    }

    /**
     * How legends and checks name it.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public String phrase() {
      return phrase;
    }
  }

  /**
   * Whether a measured mean satisfies it.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public boolean isMetBy(double mean, double highestElsewhere) {
    return switch (kind) {
      case NEAR -> Math.abs(mean - value) <= tolerance;
      case ABOVE -> mean > value;
      case UNDEFINED -> Double.isNaN(mean);
      case HIGHEST -> mean > highestElsewhere;
    };
  }

  /** Such as "0.5 ± 0.1". */
  String demand() {
    return switch (kind) {
      case NEAR -> Numbers.exact(value) + " ± " + Numbers.rounded(tolerance);
      case ABOVE -> "above " + Numbers.exact(value);
      case UNDEFINED -> "undefined";
      case HIGHEST -> "the highest";
    };
  }
}
