package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input past a limit is refused with a sentence, and not with the stack or the heap. */
class LimitsTest {
  private static final int DEEP = 50_000;

  @TempDir Path folder;

  private static String nested(String opening, String core, String closing) {
    return opening.repeat(DEEP) + core + closing.repeat(DEEP);
  }

  static Stream<Arguments> deepFiles() {
    String line = "{\"type\":\"LineString\",\"coordinates\":[[1,1],[1.001,1]]}";
    String json =
        "{\"type\":\"Feature\",\"geometry\":"
            + nested("{\"type\":\"GeometryCollection\",\"geometries\":[", line, "]}")
            + "}";
    String wkt = nested("GEOMETRYCOLLECTION(", "LINESTRING(1 1, 1.001 1)", ")");
    return Stream.of(
        Arguments.of("run ", "array.toml", "model = 'vicsek'\nnoise = " + nested("[", "1", "]")),
        Arguments.of("run ", "table.toml", "model = 'vicsek'\nnoise = " + nested("{a=", "1", "}")),
        Arguments.of("run ", "key.toml", "model = 'vicsek'\n" + nested("a.", "a = 1", "")),
        Arguments.of("map ", "a.geojson", json),
        Arguments.of("map ", "a.csv", "wkt\n\"" + wkt + "\"\n"),
        Arguments.of("map ", "a.kml", "<kml>" + nested("<Folder>", "", "</Folder>") + "</kml>"),
        Arguments.of(
            "map ",
            "b.kml",
            "<kml><Placemark>"
                + nested("<MultiGeometry>", "", "</MultiGeometry>")
                + "</Placemark></kml>"),
        Arguments.of("run panic plan=", "a.wkt", wkt),
        Arguments.of("run panic plan=", "b.geojson", json));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("deepFiles")
  void deepNesting(String command, String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Object last = command.endsWith("=") ? Outcome.setting("plan", file) : file;
    Outcome.throng(command.replace("plan=", ""), last, "--out", folder.resolve("out"))
        .assertRefused(name);
  }

  @Test
  void aDeeplyNestedArea() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "id,time,x,y\n1,0,0,0\n1,1,1,1\n");
    StringBuilder area = new StringBuilder(nested("GEOMETRYCOLLECTION(", "POINT(1 1)", ")"));
    Outcome.throng("analyze", file, "--unit m --area", area, "--out", folder.resolve("out"))
        .assertRefused("--area");
  }

  @Test
  void aLineWithoutEnd() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "id,time,x,y\n" + "1".repeat(2 << 20));
    Outcome.throng("analyze", file, "--out", folder.resolve("out")).assertRefused("a.csv", "1 MB");
  }

  @Test
  void aHugeSweep() {
    Outcome.throng("sweep vicsek --vary noise=0:1:0.001 --replicates 1e6 --out", folder)
        .assertRefused("runs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boids time-step=1e100",
        "vicsek box-size=1e100 measure=all",
        "counterflow/prediction count=20 relaxation-time=1e100"
      })
  void extremeNumbersAreStillDrawn(String what) {
    assertThat(
            Outcome.throng("run", what, "--seed 1 --steps 120 --json --out", folder)
                .json()
                .get("steps")
                .getAsInt())
        .isEqualTo(120);
    assertThat(folder.resolve("measures.png")).isNotEmptyFile();
  }

  @Test
  void tooManyAgentsAreRefusedAtOnce() {
    Path out = folder.resolve("out");
    Outcome.throng("run vicsek count=1e9 --out", out).assertRefused("count", "200000000");
    Outcome.throng("run vicsek count=1e7 delay=1e5 --out", out)
        .assertRefused("count", "MB", "JAVA_OPTS=-Xmx");
    assertThat(out).doesNotExist();
  }
}
