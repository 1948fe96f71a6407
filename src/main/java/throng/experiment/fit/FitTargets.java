package throng.experiment.fit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import throng.engine.Model;
import throng.engine.Parameter;
import throng.experiment.Fit;
import throng.experiment.FitCase;
import throng.experiment.Measurements;
import throng.experiment.RunListener;
import throng.experiment.Target;
import throng.stats.Analyses;
import throng.stats.Request;

/** Makes the model measure a fit's targets, and says where it may not measure the same thing. */
final class FitTargets {
  /** By a fact of recorded tracks, the parameter that should have the same value. */
  private static final Map<String, String> TWINS =
      new TreeMap<>(Map.of("individuals", "count", "dimensions", "dimensions"));

  private FitTargets() {}

  /** Asks for the targets that are measured only on request. */
  static Fit withMeasures(Fit fit) {
    Model model = fit.scenario().configure();
    Set<String> asked = new LinkedHashSet<>();
    fit.cases().forEach(one -> one.targets().forEach(target -> asked.add(target.result())));
    model.quantities().forEach(taken -> asked.remove(taken.name()));
    if (asked.isEmpty()) {
      return fit;
    }
    String before = model.parameter(Analyses.PARAMETER).text();
    String names = (before.equals(Request.NONE) ? "" : before + ",") + String.join(",", asked);
    return fit.with(Map.of(Analyses.PARAMETER, names), List.of());
  }

  static void warnOfMismatches(Fit fit, RunListener listener) {
    for (FitCase one : fit.cases()) {
      Measurements source = one.source();
      if (source == null) {
        continue;
      }
      Model model = fit.scenarioOf(one).configure();
      String status = source.facts().getOrDefault("status", "finished");
      if (!status.equals("finished")) {
        listener.warning("The run in " + source.file() + " ended as " + status + ".");
      }
      TWINS.forEach(
          (fact, name) -> {
            String seen = source.facts().get(fact);
            for (Parameter<?> parameter : model.parameters()) {
              if (parameter.name().equals(name)
                  && seen != null
                  && !seen.equals(parameter.text())
                  && !fit.varied().contains(name)) {
                listener.warning(
                    "The tracks of "
                        + source.file()
                        + " have "
                        + seen
                        + " "
                        + fact
                        + ", and the model has "
                        + name
                        + "="
                        + parameter.text()
                        + "; many results depend on that.");
              }
            }
          });
      one.targets().forEach(target -> warnOfUnits(target, source, model, listener));
    }
  }

  private static void warnOfUnits(
      Target target, Measurements source, Model model, RunListener listener) {
    String unit = model.quantity(target.result()).unit();
    String length = source.facts().get("unit");
    Double seen = source.results().get(target.result());
    if (length == null || seen == null || seen != target.value()) {
      return;
    }
    boolean hasLength = unit.matches("(.*/)?(m[²³]?|length)(/.*)?");
    boolean perSecond = "second".equals(source.facts().get("speed-per"));
    if ((hasLength && !length.equals("m")) || (unit.endsWith("/s") && !perSecond)) {
      listener.warning(
          "The model gives "
              + target.result()
              + " in the unit "
              + unit
              + ", and "
              + source.file()
              + " has lengths in "
              + length
              + " unit and times in "
              + source.facts().get("speed-per")
              + "s. Nothing is converted; see that they agree, or use --unit of 'throng analyze'.");
    }
  }
}
