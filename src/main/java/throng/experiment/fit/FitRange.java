package throng.experiment.fit;

import java.math.BigDecimal;
import throng.engine.BadInputException;
import throng.engine.NumberParameter;
import throng.engine.Parameter;
import throng.experiment.DecimalRange;
import throng.experiment.Variation;

/** The values that a fitted parameter may take, from the lowest to the highest. */
record FitRange(NumberParameter parameter, DecimalRange range) {
  /** Values then have enough digits for a millionth of the range. */
  private static final int STRATA = 100;

  static FitRange of(Parameter<?> parameter, Variation variation) {
    if (!(parameter instanceof NumberParameter number)) {
      throw new BadInputException(
          "The parameter "
              + parameter.name()
              + " is no number, so it cannot be fitted; set it, and make a fit for each of its"
              + " values.");
    }
    String text = String.join(",", variation.items());
    DecimalRange given = variation.items().size() == 1 ? DecimalRange.parse(number, text) : null;
    if (given == null || given.step() != null || given.from().compareTo(given.to()) == 0) {
      throw DecimalRange.refuse(
          number,
          text,
          "a fit chooses the values itself, so write from:to with two different ends");
    }
    number.typed(given.from().toString());
    number.typed(given.to().toString());
    return new FitRange(
        number, new DecimalRange(given.from().min(given.to()), given.from().max(given.to()), null));
  }

  String name() {
    return parameter.name();
  }

  /** The value at a share of the range. Each whole number has an equal part of it. */
  String textAt(double share) {
    if (parameter.isWhole()) {
      return range.get(Math.min(range.count() - 1, (long) (share * (double) range.count())));
    }
    BigDecimal value = new BigDecimal(range.at(share, STRATA)).min(range.to());
    return Variation.spelled(parameter, value.toString());
  }

  double at(double share) {
    return Double.parseDouble(textAt(share));
  }

  /** Whether the model takes no value beyond that end, which is 0 or 1. */
  boolean isLimit(int end) {
    return at(end) == (end == 0 ? parameter.lowest() : parameter.highest());
  }
}
