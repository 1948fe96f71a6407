package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static throng.cli.Outcome.throng;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Examples;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.Parameter;
import throng.engine.Quantity;

/** What scripts rely on: {@code list} and {@code describe} as JSON, and the page for Python. */
class ScriptingTest {
  private static final String PYTHON = "/usr/bin/python3";

  private static List<JsonObject> entries(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String name(JsonObject entry) {
    return entry.get("name").getAsString();
  }

  private static JsonObject entry(JsonObject json, String key, String name) {
    return entries(json, key).stream()
        .filter(each -> name(each).equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theListHasEveryModelWithItsReadyFiles() {
    JsonObject list = throng("list --json").json();
    assertThat(entries(list, "models")).map(ScriptingTest::name).isEqualTo(Models.names());
    JsonObject streets = entry(list, "models", "streets");
    assertThat(entry(streets, "ready", "streets/100").get("kind").getAsString())
        .isEqualTo("scenario");
    assertThat(entry(streets, "ready", "streets/best-mix").get("kind").getAsString())
        .isEqualTo("sweep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vicsek/bands   | parameters | noise         | {type: real, value: 0.6, default: 0.3, min: 0, max: 1, live: true}
          vicsek         | parameters | count         | {type: integer, min: 1, max: null, min-excluded: false, live: false}
          vicsek         | parameters | box-size      | {min: 0, min-excluded: true, unit: length}
          vicsek         | parameters | noise-kind    | {type: choice, value: angular, options: [angular, vectorial], min: null}
          vicsek         | parameters | wavenumber    | {type: real, value: peak, options: [peak]}
          collision-free | parameters | giving-way    | {type: switch, value: on, options: [on, off]}
          collision-free | parameters | plan          | {type: file, default-rule: null}
          collision-free | parameters | scene         | {value: bottleneck, default: null, default-rule: "bottleneck; plan if plan is given"}
          vicsek         | measures   | binder        | {per: run, reported: true, request: null}
          vicsek         | measures   | band-strength | {per: step, reported: false, request: "--measure band-strength"}
          """)
  void aDescriptionHas(String what, String list, String name, String expected) {
    assertThat(entry(throng("describe", what, "--json").json(), list, name).asMap())
        .containsAllEntriesOf(JsonParser.parseString(expected).getAsJsonObject().asMap());
  }

  @Test
  void everyModelTakesBackItsValuesAndReportsWhatItDescribes() {
    for (String name : Models.names()) {
      JsonObject json = throng("describe", name, "--json").json();
      Model model = Models.create(name, 0);
      assertThat(json.get("steps").getAsLong()).isEqualTo(model.length().steps());
      for (JsonObject parameter : entries(json, "parameters")) {
        Parameter<?> declared = model.parameter(name(parameter));
        assertThat(declared.typed(parameter.get("value").getAsString()))
            .isEqualTo(declared.typed(declared.text()));
      }
      assertThat(entries(json, "measures"))
          .allMatch(
              each -> each.get("reported").getAsBoolean() || !each.get("request").isJsonNull())
          .filteredOn(each -> each.get("reported").getAsBoolean())
          .map(ScriptingTest::name)
          .isEqualTo(model.quantities().stream().map(Quantity::name).toList());
    }
  }

  @Test
  @Tag("slow")
  void thePythonPageRuns(@TempDir Path folder) throws Exception {
    assumeTrue(
        Files.exists(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import pandas").start().waitFor() == 0,
        "python3-pandas is not installed");
    String java =
        Examples.java(folder, "throng.cli.Main", List.of()).command().stream()
            .collect(Collectors.joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n"));
    assertThat(Files.writeString(folder.resolve("throng"), java).toFile().setExecutable(true))
        .isTrue();
    String page =
        Pattern.compile("(?s)```python\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/python.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    String checks =
        """
        assert "vicsek" in names and len(runs) == 20 and len(means) == 5
        assert means["mean"].is_monotonic_decreasing and means["mean"].iloc[0] > 0.9
        assert abs(means["mean"] - summary["polarization-mean"]).max() < 1e-12
        assert abs(means["sem"] - summary["polarization-se"]).max() < 1e-12
        """;
    try (Processes processes = new Processes(folder)) {
      ProcessBuilder python = new ProcessBuilder(PYTHON, "-c", page + checks);
      Outcome outcome = processes.end(processes.start(python.directory(folder.toFile())));
      assertThat(outcome.code()).as(outcome.err()).isZero();
    }
  }
}
