package throng.experiment.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import throng.engine.BadInputException;
import throng.engine.Models;
import throng.engine.Parameter;
import throng.experiment.Goal;
import throng.experiment.Scenario;
import throng.experiment.Sweep;
import throng.experiment.Variation;

/** A sweep's file: a scenario with the headings {@code [sweep]} and {@code [vary]}. */
public final class SweepToml {
  private static final List<String> KEYS =
      List.of("replicates", "sample", "carry-state", "from", "maximize", "minimize");

  private SweepToml() {}

  public static Sweep read(TomlSection top, Path folder) {
    boolean isSweep = ScenarioReader.isSweep(top);
    TomlSection design = top.section("sweep");
    TomlSection vary = top.section("vary");
    requireKeysUnderTheirHeading(top, vary);
    Scenario scenario = ScenarioReader.scenario(top, folder);
    if (!isSweep) {
      return Sweep.of(scenario);
    }
    if (design == null) {
      design = new TomlSection(Toml.parse(""));
    }
    Long replicates = design.whole("replicates");
    String from = design.text("from");
    Sweep sweep =
        new Sweep(
            scenario,
            List.of(),
            replicates == null ? 1 : replicates,
            design.whole("sample"),
            Boolean.TRUE.equals(design.flag("carry-state")),
            from == null ? null : folder.resolve(from),
            Goal.of(design.text("maximize"), design.text("minimize")));
    design.requireNoSettingsOf(top);
    design.requireAllRead("under [sweep] stand " + String.join(", ", KEYS));
    return sweep.with(Map.of(), vary == null ? List.of() : variations(vary), folder);
  }

  private static void requireKeysUnderTheirHeading(TomlSection top, @Nullable TomlSection vary) {
    List<String> parameters =
        Models.create(top.required("model", top.text("model")), 0).parameters().stream()
            .map(Parameter::name)
            .toList();
    for (String key : KEYS) {
      if ((top.has(key) || (vary != null && vary.has(key))) && !parameters.contains(key)) {
        throw new BadInputException(
            "The key " + key + " is out of place; move it under the heading [sweep].");
      }
    }
  }

  private static List<Variation> variations(TomlSection vary) {
    List<Variation> variations = new ArrayList<>();
    for (String name : vary.keys()) {
      List<String> items = vary.items(name);
      variations.add(
          items != null
              ? new Variation(name, items)
              : Variation.of(name, vary.required(name, vary.text(name))));
    }
    return variations;
  }

  public static String write(Sweep sweep) {
    StringBuilder text = new StringBuilder(ScenarioText.of(sweep.scenario()));
    text.append("\n[sweep]\nreplicates = ").append(sweep.replicates()).append('\n');
    if (sweep.sample() != null) {
      text.append("sample = ").append(sweep.sample()).append('\n');
    }
    if (sweep.carryState()) {
      text.append("carry-state = true\n");
    }
    if (sweep.from() != null) {
      text.append("from = ").append(quoted(sweep.from().toString())).append('\n');
    }
    Goal goal = sweep.goal();
    if (goal != null) {
      text.append(goal.highest() ? "maximize = " : "minimize = ")
          .append(quoted(goal.result()))
          .append('\n');
    }
    text.append("\n[vary]\n");
    for (Variation variation : sweep.variations()) {
      text.append(variation.name())
          .append(
              variation.items().stream()
                  .map(SweepToml::item)
                  .collect(Collectors.joining(", ", " = [", "]\n")));
    }
    return text.toString();
  }

  /** Only numbers that read back as the same text go without quotes. */
  private static String item(String text) {
    return text.matches("0|-?[1-9]\\d{0,8}|-?(0|[1-9]\\d{0,5})\\.\\d{0,5}[1-9]")
        ? text
        : quoted(text);
  }

  private static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }
}
