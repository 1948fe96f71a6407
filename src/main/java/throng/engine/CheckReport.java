package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What a {@link ModelCheck} found.
 *
 * @param steps the number of steps that were compared
 * @param findings in the order of their steps
 * @param warnings what could not be tried, and the model's own warnings
 * @hidden
 */
@API(status = INTERNAL)
public record CheckReport(
    String model,
    long seed,
    long steps,
    Map<Trial, Outcome> trials,
    List<Finding> findings,
    List<String> warnings) {

  /** One way of running a model, which is compared with a plain run on one thread. */
  public enum Trial {
    REPEAT("in a second run with the same seed"),
    ORDER("with synchronous phases in reverse order"),
    THREADS("on " + ModelCheck.THREADS + " threads"),
    CHECKPOINT("after a checkpoint"),
    MEASURING("without measuring");

    private final String circumstance;

    Trial(String circumstance) {
      this.circumstance = circumstance;
    }

    public String circumstance() {
      return circumstance;
    }
  }

  /** How a trial came out. */
  public enum Outcome {
    SAME,
    DIFFERS,
    NOT_TRIED
  }

  /**
   * One fault of a model.
   *
   * @param kind the name of a {@link Trial}, or {@code warning}, {@code model-field}, {@code
   *     agent-field} or {@code saving}
   * @param step the step in which it showed, counted from 1; 0 for the start
   * @param population empty if it concerns none
   * @param field empty if it concerns none
   * @param problem one sentence
   * @param cause the likely cause and the remedy; empty if the problem says them
   */
  public record Finding(
      String kind, long step, String population, String field, String problem, String cause) {
    public String text() {
      return "Step " + step + ": " + problem + (cause.isEmpty() ? "" : "\n  " + cause);
    }
  }

  public boolean isSound() {
    return findings.isEmpty();
  }
}
