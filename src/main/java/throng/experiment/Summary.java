package throng.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import throng.engine.Model;
import throng.engine.Names;
import throng.engine.Status;

/**
 * The outcome of a run, as in {@code summary.json}. NaN stands for an undefined number.
 *
 * @param steps the step at which it ended
 * @param parameters the values in effect at the end
 * @param results each measure's mean over the measured steps, and the whole-run values
 * @param last each measure at the last step
 */
public record Summary(
    String model,
    long seed,
    long steps,
    Status status,
    Map<String, Object> parameters,
    Map<String, Double> results,
    Map<String, Double> last,
    String stateHash,
    double agentStepsPerSecond) {

  /** A model that has not ended itself is finished if it has reached its planned length. */
  public static Summary of(Model model) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    Map<String, Double> results = new LinkedHashMap<>();
    Map<String, Double> last = new LinkedHashMap<>();
    model.parameters().forEach(p -> parameters.put(p.name(), p.typed(p.text())));
    model.quantities().forEach(quantity -> results.put(quantity.name(), quantity.result()));
    model.measures().forEach(measure -> last.put(measure.name(), measure.now()));
    Status status = model.status();
    if (status == Status.RUNNING) {
      status = model.step() >= model.length().steps() ? Status.FINISHED : Status.INTERRUPTED;
    }
    return new Summary(
        model.about().name(),
        model.seed(),
        model.step(),
        status,
        Collections.unmodifiableMap(parameters),
        Collections.unmodifiableMap(results),
        Collections.unmodifiableMap(last),
        model.stateHash(),
        Math.rint(model.agentStepsPerSecond()));
  }

  /** Returns the text of {@code summary.json}, with null for an undefined number. */
  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("model", model);
    json.put("seed", seed);
    json.put("steps", steps);
    json.put("status", Names.of(status));
    json.put("parameters", parameters);
    json.put("results", results);
    json.put("last", last);
    json.put("state-hash", stateHash);
    json.put("agent-steps-per-second", agentStepsPerSecond);
    return Json.of(json);
  }
}
