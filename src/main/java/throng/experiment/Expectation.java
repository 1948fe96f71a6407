package throng.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import throng.engine.BadInputException;
import throng.engine.Names;
import throng.engine.Numbers;

/**
 * What a figure's mean must be at one place.
 *
 * @param at a value of the varied parameter, a stage, a time, or {@link #END}
 * @param value NaN for the kinds that need none
 */
public record Expectation(
    String at, String result, Kind kind, double value, double tolerance, Origin origin) {
  /** The place of the results of a curve that varies nothing. */
  static final String END = "end";

  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";
  private static final Pattern FORM =
      Pattern.compile(
          "(\\S+) +(?:%s *(?:±|\\+/?-) *(?!-)%s *(%%)?|> *%s|(undefined|highest))"
              .formatted(NUMBER, NUMBER, NUMBER));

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

    String phrase() {
      return phrase;
    }
  }

  static Expectation parse(String at, String text, Origin origin) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new BadInputException(
          "The expectation '"
              + text.strip()
              + "' cannot be read; write a result's name and then '0.5 ± 0.1', '0.5 ± 20%', '>"
              + " 0.5', 'undefined' or 'highest'.");
    }
    String result = Names.normalize(form.group(1));
    if (form.group(2) != null) {
      double value = Double.parseDouble(form.group(2));
      double unit = form.group(4) == null ? 1 : Math.abs(value) / 100;
      return new Expectation(
          at, result, Kind.NEAR, value, unit * Double.parseDouble(form.group(3)), origin);
    }
    if (form.group(5) != null) {
      return new Expectation(at, result, Kind.ABOVE, Double.parseDouble(form.group(5)), 0, origin);
    }
    Kind kind = form.group(6).equals("highest") ? Kind.HIGHEST : Kind.UNDEFINED;
    return new Expectation(at, result, kind, Double.NaN, 0, origin);
  }

  boolean isMetBy(double mean, double highestElsewhere) {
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
