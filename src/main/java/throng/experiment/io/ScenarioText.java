package throng.experiment.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import throng.engine.Change;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.Numbers;
import throng.engine.Parameter;
import throng.experiment.RunSettings;
import throng.experiment.Scenario;
import throng.experiment.StoredInputs;
import throng.experiment.Version;
import throng.space.Vec;

/** Writes a scenario as the TOML that {@link ScenarioReader} reads. */
public final class ScenarioText {
  private final StringBuilder text = new StringBuilder();

  ScenarioText() {}

  /**
   * With a {@code folder}, the text is for a file in it, and names the stored inputs from there.
   */
  public static String of(Scenario scenario, @Nullable Path folder) {
    return header(needsFormat2(scenario) ? 2 : 1, Version.get()) + body(scenario, folder);
  }

  static boolean needsFormat2(Scenario scenario) {
    return scenario.stored().isPresent() || !scenario.defaults().isEmpty();
  }

  public static String header(int format, String version) {
    ScenarioText out = new ScenarioText();
    out.put("format", format);
    out.put("version", version);
    return out.text.toString();
  }

  static String body(Scenario scenario, @Nullable Path folder) {
    ScenarioText out = new ScenarioText();
    Model declared = Models.create(scenario.model(), 0);
    out.put("model", scenario.model());
    out.put("description", scenario.description().isEmpty() ? null : scenario.description());
    out.put("seed", scenario.seed());
    RunSettings settings = scenario.settings();
    out.put("steps", settings.steps());
    out.put("duration", settings.duration());
    out.put("burn-in", settings.burnIn());
    out.put("every", settings.every());
    out.put("checkpoint-every", Objects.toString(settings.checkpointEvery(), null));
    out.put("trajectory", Objects.toString(settings.trajectory(), null));
    out.heading("[parameters]");
    scenario
        .parameters()
        .forEach((name, value) -> out.put(name, declared.parameter(name).typed(value)));
    if (!scenario.defaults().isEmpty()) {
      out.heading("[defaults]");
      Map<String, Object> typed = new LinkedHashMap<>(scenario.defaults());
      for (Parameter<?> parameter : declared.parameters()) {
        typed.computeIfPresent(
            parameter.name(), (name, value) -> parameter.typed(value.toString()));
      }
      typed.forEach(out::put);
    }
    if (!scenario.inputs().isEmpty()) {
      out.heading("[sha256]");
      scenario.inputs().forEach(out::put);
    }
    scenario.stored().ifPresent(stored -> out.putStored(stored, folder));
    Scenario.Parent parent = scenario.parent();
    if (parent != null) {
      out.heading("[parent]");
      out.put("checkpoint", parent.checkpoint().toString());
      out.put("sha256", parent.sha256());
    }
    for (Change change : scenario.changes()) {
      out.heading("[[changes]]");
      out.put("step", change.step());
      if (change instanceof Change.Setting setting) {
        out.put("parameter", setting.name());
        out.put("value", declared.parameter(setting.name()).typed(setting.value()));
      } else if (change instanceof Change.Reseed reseed) {
        out.put("seed", reseed.seed());
      } else if (change instanceof Change.Move move) {
        out.put("population", move.population());
        out.put("id", move.id());
        out.put("position", move.position());
        out.put("motion", move.motion());
      }
    }
    return out.text.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void putStored(StoredInputs stored, @Nullable Path folder) {
    heading("[stored]");
    Path copies =
        folder == null
            ? stored.folder()
            : folder.toAbsolutePath().normalize().relativize(stored.folder());
    put(
        "folder",
        copies.toString().isEmpty() ? "." : FilenameUtils.separatorsToUnix(copies.toString()));
    stored
        .hashes()
        .forEach(
            (name, hash) -> {
              heading("[[stored.files]]");
              put("name", name);
              put("sha256", hash);
            });
  }

  void heading(String heading) {
    text.append('\n').append(heading).append('\n');
  }

  void put(String key, @Nullable Object value) {
    if (value == null) {
      return;
    }
    text.append(key).append(" = ");
    if (value instanceof String string) {
      text.append('"').append(Toml.tomlEscape(string)).append('"');
    } else if (value instanceof Vec v) {
      // Java's own spelling keeps the sign of a zero, which is part of the state's hash.
      text.append('[')
          .append(v.x())
          .append(", ")
          .append(v.y())
          .append(", ")
          .append(v.z())
          .append(']');
    } else {
      text.append(value instanceof Double number ? Numbers.exact(number) : value);
    }
    text.append('\n');
  }
}
