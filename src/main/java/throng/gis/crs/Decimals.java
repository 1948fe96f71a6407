package throng.gis.crs;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text that is the same under every locale and JDK. */
public final class Decimals {
  private Decimals() {}

  /** With at most so many decimal places, and neither an exponent nor trailing zeros. */
  public static String of(double value, int places) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    return of(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  static String of(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
