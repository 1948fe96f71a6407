package throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import throng.engine.Model;

/**
 * Runs each page's {@code throng} commands in order, in a folder with the files that they name.
 * Runs are cut short, and the console's commands become runs.
 */
@Tag("slow")
class ManualCommandsTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^    (?:\\./)?throng ((?:.*\\\\\n)*.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s\\\\])+");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\b(WHAT|FILE)\\b");
  private static final Set<String> LENGTHS = Set.of("--steps", "--burn-in");

  /** Other people's files, by the names that the manual gives them. */
  private static final Map<String, String> OUTSIDE =
      Map.of(
          "helsinki.osm.pbf",
          "streets/helsinki.osm.pbf",
          "town.gpkg",
          "streets/bubenec.gpkg",
          "houses.gpkg",
          "streets/bubenec.gpkg",
          "Centerline.geojson",
          "streets/manhattan.geojson",
          "corridor.txt.gz",
          "pedestrians/uo-100-180-180.txt.gz");

  @TempDir Path folder;

  static Stream<Path> pagesWithCommands() throws IOException {
    return ManualTest.pages().stream().filter(page -> !commands(page).isEmpty());
  }

  private static List<List<String>> commands(Path page) {
    return COMMAND
        .matcher(ManualTest.read(page))
        .results()
        .map(found -> found.group(1).replaceFirst("(^| +)# .*", ""))
        .filter(command -> !command.isBlank() && !PLACEHOLDER.matcher(command).find())
        // Spark has its own build and its own test.
        .filter(command -> !command.contains("--spark"))
        // So have the ready fits.
        .filter(command -> !command.matches("fit \\S+/.*"))
        .map(
            command ->
                WORD.matcher(command)
                    .results()
                    .map(word -> word.group().replaceAll("['\"]", ""))
                    .toList())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theyWork(Path page) throws Exception {
    if (page.endsWith("tutorial.md")) {
      Examples.build(page.toString(), "", "chase.Chase", Model.class, folder);
    }
    if (page.endsWith("variations.md")) {
      VariationsTest.buildInto(folder);
    }
    for (List<String> command : commands(page)) {
      provideFiles(String.join(" ", command));
      Examples.throng(folder, 0, shortened(command));
    }
  }

  private void provideFiles(String command) throws IOException {
    for (Map.Entry<String, String> file : OUTSIDE.entrySet()) {
      if (command.contains(file.getKey())) {
        Files.write(
            folder.resolve(file.getKey()), Files.readAllBytes(TestData.outside(file.getValue())));
      }
    }
    for (String plan : List.of("hall.scenario", "office.dxf")) {
      Files.write(
          folder.resolve(plan), Files.readAllBytes(Path.of("tests/resources/plans/formats", plan)));
    }
    if (command.contains("roads.shp")) {
      for (String part : List.of(".shp", ".dbf", ".prj")) {
        Files.write(
            folder.resolve("roads" + part),
            Files.readAllBytes(TestData.outside("streets/nyc-arterials" + part)));
      }
    }
    Files.writeString(
        folder.resolve("office.wkt"),
        ManualTest.read(Path.of("docs/floor-plans.md")).split("```", 3)[1]);
    Files.writeString(
        folder.resolve("mine.txt"), "30 * (20.8, 1.95, 20.75, 0.95, 0.99, 9.31, 0.05, 0.68)");
    Files.writeString(
        folder.resolve("design.csv"),
        ManualTest.read(Path.of("docs/sweeps.md")).split("```", 3)[1]);
    Files.writeString(
        folder.resolve("fish.csv"), "id,time,x,y\n1,0,0,0\n2,0,1,0\n1,1,0,1\n2,1,1,1\n");
  }

  private static List<String> shortened(List<String> command) {
    List<String> words = new ArrayList<>(command);
    words.set(0, command.get(0).replace("console", "run"));
    words.replaceAll(word -> word.replaceFirst("WithUI$", ""));
    for (int i = 1; i < words.size(); i++) {
      if (LENGTHS.contains(words.get(i - 1))) {
        words.set(i, Long.toString(Long.parseLong(words.get(i)) / 100));
      } else if (words.get(i - 1).equals("--replicates")) {
        words.set(i, "1");
      } else if (words.get(i - 1).equals("--budget")) {
        words.set(i, Long.toString(Long.parseLong(words.get(i)) / 10));
      }
    }
    if (words.get(0).matches("run|sweep|fit") && !words.contains("--steps")) {
      words.addAll(List.of("--steps", "10"));
    }
    if (words.equals(List.of("reproduce", "--out", "figures"))) {
      words.add("--list");
    }
    return words;
  }
}
