package throng.experiment.sweep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import throng.experiment.Sweep;
import throng.experiment.io.SweepToml;
import throng.experiment.io.TomlSection;

/**
 * All that a folder has fixed about its sweep. It is kept apart from {@code sweep.toml}, which
 * people edit.
 *
 * @param sweep with its seed, its constant defaults and its stored inputs
 * @param results the names of the numbers in each stored row
 * @param derived the defaults that follow from other parameters, and the default length: one value
 *     for all points, or one for each
 */
public record SweepRecord(Sweep sweep, List<String> results, Map<String, List<String>> derived) {
  static final String STEPS = "--steps";
  static final String BURN_IN = "--burn-in";

  /** Reads the {@link #text}. */
  public static SweepRecord read(TomlSection top, Path folder) {
    TomlSection fixed = top.required("fixed", top.section("fixed"));
    TomlSection rules = fixed.required("derived", fixed.section("derived"));
    Map<String, List<String>> derived = new LinkedHashMap<>();
    rules.keys().forEach(name -> derived.put(name, rules.required(name, rules.items(name))));
    return new SweepRecord(
        SweepToml.read(top, folder), fixed.required("results", fixed.items("results")), derived);
  }

  /** For a file in that folder. */
  public String text(Path folder) {
    StringBuilder text = new StringBuilder(SweepToml.write(sweep, folder));
    text.append("\n[fixed]\n")
        .append(SweepToml.line("results", results))
        .append("\n[fixed.derived]\n");
    derived.forEach((name, values) -> text.append(SweepToml.line(name, values)));
    return text.toString();
  }

  /** Empty where nothing is fixed. */
  String derivedAt(String name, int point) {
    List<String> values = derived.getOrDefault(name, List.of(""));
    return values.get(values.size() == 1 ? 0 : point);
  }
}
