package throng;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.experiment.Summary;

/**
 * Opens the checkpoints that earlier versions wrote. Such a file is never changed or removed;
 * {@code docs/checkpoints.md} says how to add one.
 */
class StoredFormatsTest {
  private static final Path FIXTURES = Path.of("tests/resources/checkpoints");

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      return files.filter(file -> file.toString().endsWith(".checkpoint")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void itOpensWholeAndSteps(Path file) throws IOException {
    Model model = Checkpoints.read(file);
    JsonObject then =
        JsonParser.parseString(
                Files.readString(Path.of(file.toString().replace(".checkpoint", ".json"))))
            .getAsJsonObject();
    JsonObject now = JsonParser.parseString(Summary.of(model).toJson()).getAsJsonObject();
    for (String key : List.of("model", "seed", "steps", "state-hash")) {
      assertThat(now.get(key)).isEqualTo(then.get(key));
    }
    for (String key : List.of("parameters", "results")) {
      assertThat(now.getAsJsonObject(key).asMap())
          .containsAllEntriesOf(then.getAsJsonObject(key).asMap());
    }
    long step = model.step();
    model.runTo(step + 10);
    assertThat(model.step()).isEqualTo(step + 10);
    assertThat(model.stateHash()).isNotEqualTo(then.get("state-hash").getAsString());
  }

  @ParameterizedTest
  @MethodSource("throng.ManualTest#ourModels")
  void everyModelHasOne(String model) throws IOException {
    assertThat(fixtures()).anyMatch(file -> file.endsWith(model + ".checkpoint"));
  }
}
