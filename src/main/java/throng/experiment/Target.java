package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import throng.engine.Numbers;

/**
 * A measured value that a result of the model is to match.
 *
 * @param sd the standard deviation of the measurement's error; 0 if none is given
 * @hidden
 */
@API(status = INTERNAL)
public record Target(String result, double value, double sd) {
  /** Such as "8.96 ± 0.3", with all digits. */
  public String exact() {
    return Numbers.exact(value) + (sd > 0 ? " ± " + Numbers.exact(sd) : "");
  }

  /** The same, rounded for reading. */
  public String rounded() {
    return Numbers.rounded(value) + (sd > 0 ? " ± " + Numbers.rounded(sd) : "");
  }
}
