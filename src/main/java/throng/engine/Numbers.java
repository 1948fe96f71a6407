package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.apiguardian.api.API;

/**
 * Writes and reads numbers in the same way under every locale.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class Numbers {
  private Numbers() {}

  /** A decimal that reads back as the same double, without a needless {@code .0}. */
  public static String exact(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal decimal = new BigDecimal(Double.toString(number)).stripTrailingZeros();
    double size = Math.abs(number);
    boolean plain = size == 0 || (size >= 1e-6 && size < 1e15);
    return plain ? decimal.toPlainString() : decimal.toString().toLowerCase(Locale.ROOT);
  }

  /** Four significant digits, or all of a whole number's, for reading rather than for files. */
  public static String rounded(double number) {
    if (!Double.isFinite(number)) {
      return "undefined";
    }
    return Math.abs(number) >= 1000
        ? exact(Math.rint(number))
        : exact(new BigDecimal(number, new MathContext(4)).doubleValue());
  }

  /**
   * Reads a whole number exactly, also as {@code 1e5} or {@code 100_000}.
   *
   * @throws NumberFormatException if it is none, or needs more than 64 bits
   */
  public static long parseWhole(String text) {
    if (mayBeThousands(text)) {
      throw new NumberFormatException(text);
    }
    BigDecimal number = new BigDecimal(text.strip().replace("_", ""));
    try {
      return number.longValueExact();
    } catch (ArithmeticException notWhole) {
      throw new NumberFormatException(text);
    }
  }

  /** In much of the world, 10.000 is ten thousand. */
  static boolean mayBeThousands(String text) {
    return text.strip().matches("[+-]?[1-9]\\d{0,2}\\.000");
  }
}
