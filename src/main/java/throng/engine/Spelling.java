package throng.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How names and numbers are written for people, and what they may have meant. */
public final class Spelling {
  private Spelling() {}

  /** The form in which names are compared: lower case, with hyphens. */
  public static String normalize(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** {@code OLD_HEADING} becomes {@code old-heading}. */
  public static String of(Enum<?> constant) {
    return normalize(constant.name());
  }

  /** A decimal that reads back as the same double, without a needless {@code .0}. */
  public static String of(double number) {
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
        ? of(Math.rint(number))
        : of(new BigDecimal(number, new MathContext(4)).doubleValue());
  }

  /**
   * Reads a whole number exactly, also as {@code 1e5} or {@code 100_000}.
   *
   * @throws NumberFormatException if it is none, or needs more than 64 bits
   */
  public static long wholeNumber(String text) {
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

  /** "a, b or c". */
  public static String alternatives(Collection<String> words) {
    List<String> list = List.copyOf(words);
    int last = list.size() - 1;
    return last < 1
        ? String.join("", list)
        : String.join(", ", list.subList(0, last)) + " or " + list.get(last);
  }

  /** The end of an error message: "did you mean x?" if a known name is close, else the advice. */
  public static String remedy(String typed, Collection<String> known, String advice) {
    String name = normalize(typed);
    return known.stream()
        .filter(other -> isClose(name, other))
        .min(Comparator.comparingInt(other -> editDistance(name, other)))
        .map(other -> "did you mean " + other + "?")
        .orElse(advice + ".");
  }

  private static boolean isClose(String typed, String known) {
    return (typed.length() >= 3 && known.contains(typed))
        || (Math.abs(typed.length() - known.length()) <= known.length()
            && editDistance(typed, known) <= (known.length() + 1) / 3);
  }

  /** Letters to insert, delete, replace or swap with their neighbor. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
