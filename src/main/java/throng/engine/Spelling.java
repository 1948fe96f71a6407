package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import org.apiguardian.api.API;

/**
 * How names and numbers are written.
 *
 * @deprecated It forwards to {@link Names} and {@link Numbers}, for programs written against 0.1.0.
 * @hidden
 */
@API(status = INTERNAL)
@Deprecated(since = "0.2.0")
public final class Spelling {
  private Spelling() {}

  public static String normalize(String name) {
    return Names.normalize(name);
  }

  public static String of(Enum<?> constant) {
    return Names.of(constant);
  }

  public static String of(double number) {
    return Numbers.exact(number);
  }

  public static String rounded(double number) {
    return Numbers.rounded(number);
  }

  public static long wholeNumber(String text) {
    return Numbers.parseWhole(text);
  }

  public static String alternatives(Collection<String> words) {
    return Names.alternatives(words);
  }

  public static String remedy(String typed, Collection<String> known, String advice) {
    return Names.remedy(typed, known, advice);
  }
}
