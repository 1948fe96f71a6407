package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import throng.engine.Measure;
import throng.engine.Model;

/**
 * The past of all of a run's measures, in bounded memory. It outlives a rewind, which replaces the
 * model.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class MeasureTraces {
  private final Map<String, Trace> traces = new HashMap<>();

  Trace of(Measure measure) {
    return named(measure.name());
  }

  private Trace named(String measure) {
    return traces.computeIfAbsent(measure, name -> new Trace());
  }

  public void add(String measure, double time, double value) {
    named(measure).add(time, value);
  }

  /** Takes note of the step that has just ended. */
  public void sample(Model model) {
    for (Measure measure : model.measures()) {
      if (measure.isDue()) {
        add(measure.name(), model.time(), measure.now());
      }
    }
  }

  /** Whether the measure has ever been defined. */
  public boolean has(Measure measure) {
    return of(measure).pointsUpTo(Double.POSITIVE_INFINITY)[0].length > 0;
  }

  /** Returns the traces as they are now. */
  public MeasureTraces copy() {
    MeasureTraces copy = new MeasureTraces();
    traces.forEach(
        (name, trace) -> trace.marks().forEach(mark -> copy.add(name, mark.x(), mark.y())));
    return copy;
  }

  /** For when a rewound run takes another course. */
  public void forgetAfter(double time) {
    traces.values().forEach(trace -> trace.forgetAfter(time));
  }
}
