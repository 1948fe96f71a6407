package throng.experiment.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.Parameter;
import throng.experiment.RunListener;
import throng.experiment.RunSettings;
import throng.experiment.Sweep;

/** Finds the defaults on which a sweep's results depend, so that its folder can fix them. */
final class SweepDefaults {
  private SweepDefaults() {}

  /**
   * Adds the constant defaults that the sweep has not fixed yet, and says which fixed ones this
   * build would change.
   */
  static Sweep withConstants(Sweep sweep, RunListener listener) {
    if (sweep.from() != null) {
      return sweep;
    }
    Map<String, String> defaults = new LinkedHashMap<>(sweep.scenario().defaults());
    defaults.keySet().removeIf(name -> isGiven(sweep, name));
    for (Parameter<?> parameter : Models.create(sweep.scenario().model(), 0).parameters()) {
      if (!isGiven(sweep, parameter.name())
          && !parameter.hasDerivedDefault()
          && isReadable(parameter)) {
        String fixed = defaults.putIfAbsent(parameter.name(), parameter.text());
        if (fixed != null && !fixed.equals(parameter.text())) {
          listener.warning(
              "The default of "
                  + parameter.name()
                  + " is now "
                  + parameter.text()
                  + ", but this sweep keeps "
                  + fixed
                  + ".");
        }
      }
    }
    return sweep.withScenario(sweep.scenario().withDefaults(defaults));
  }

  private static boolean isGiven(Sweep sweep, String name) {
    return sweep.scenario().parameters().containsKey(name) || sweep.size().names().contains(name);
  }

  /** A model may declare a default that lies outside its own range. */
  private static boolean isReadable(Parameter<?> parameter) {
    try {
      parameter.typed(parameter.text());
      return true;
    } catch (BadInputException outside) {
      return false;
    }
  }

  /** What {@link SweepRecord#derived} is under this build. */
  static Map<String, List<String>> derived(SweepPlan plan) {
    Sweep sweep = plan.sweep();
    Model model = SweepPlan.declaredBy(sweep);
    Map<String, Supplier<String>> rules = new LinkedHashMap<>();
    for (Parameter<?> parameter : model.parameters()) {
      if (parameter.hasDerivedDefault() && !isGiven(sweep, parameter.name())) {
        rules.put(parameter.name(), parameter::text);
      }
    }
    if (!sweep.scenario().settings().hasLength()) {
      rules.putAll(lengthOf(model, sweep));
    }
    Map<String, List<String>> derived = new LinkedHashMap<>();
    rules.keySet().forEach(name -> derived.put(name, new ArrayList<>()));
    for (int point = 0; point < plan.points() && !rules.isEmpty(); point++) {
      plan.valuesAt(point).forEach(model::set);
      derived.forEach(
          (name, values) -> {
            String value = Objects.requireNonNull(rules.get(name)).get();
            // Most points have the value of the first, which is then held only once.
            values.add(!values.isEmpty() && values.get(0).equals(value) ? values.get(0) : value);
          });
    }
    derived.replaceAll(
        (name, values) ->
            values.stream().distinct().count() == 1 ? List.of(values.get(0)) : values);
    return derived;
  }

  /** The same for runs that start from a checkpoint, which has all parameters. */
  static Map<String, List<String>> derivedFrom(Model saved, Sweep sweep) {
    Map<String, List<String>> derived = new LinkedHashMap<>();
    if (!sweep.scenario().settings().hasLength()) {
      lengthOf(saved, sweep).forEach((name, rule) -> derived.put(name, List.of(rule.get())));
    }
    return derived;
  }

  private static Map<String, Supplier<String>> lengthOf(Model model, Sweep sweep) {
    RunSettings settings = sweep.scenario().settings();
    Map<String, Supplier<String>> rules = new LinkedHashMap<>();
    rules.put(SweepRecord.STEPS, () -> Long.toString(settings.lengthFor(model).steps()));
    rules.put(SweepRecord.BURN_IN, () -> Long.toString(settings.lengthFor(model).burnIn()));
    return rules;
  }
}
