package throng.console;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.console.ConsoleDriver.choose;
import static throng.console.ConsoleDriver.click;
import static throng.console.EditorDriver.clickAt;
import static throng.console.EditorDriver.drag;
import static throng.console.EditorDriver.press;
import static throng.console.EditorDriver.read;
import static throng.console.EditorDriver.run;
import static throng.console.EditorDriver.told;
import static throng.console.EditorDriver.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.engine.Model;
import throng.engine.Models;
import throng.experiment.Scenario;

@Tag("slow")
class PlanEditorTest {
  @TempDir Path folder;

  @Test
  void everyModelThatTakesAPlanOrAMapHasItsEditor() {
    for (String name : Models.names()) {
      Model model = Models.create(name, 1);
      List<String> drawable =
          model.parameters().stream()
              .map(parameter -> parameter.name())
              .filter(parameter -> parameter.matches("plan|map"))
              .toList();
      assertThat(Editors.graphical(model)).map(Editors.Editor::parameter).isEqualTo(drawable);
    }
  }

  @Test
  void aDrawnPlanRunsAsItsSavedFileDoes() throws IOException {
    Path file = folder.resolve("my plan.wkt");
    try (ConsoleDriver driver = new ConsoleDriver("panic scene=room count=30")) {
      click("Draw a plan...");
      clickAt(5, 5);
      assertThat(read("shape count")).isEqualTo("30");
      write("shape count", "12");
      drag(15, 0, 5.1, 2.9);
      clickAt(15, 12);
      drag(15, 15, 17, 15);
      press("Wall");
      drag(8.1, 0.1, 7.9, 14.9);
      press("Door");
      drag(8, 4, 8, 6);
      drag(10, 15, 12, 15);
      press("Obstacle");
      drag(10, 2, 12, 3);
      drag(10, 10, 11, 11);
      press("Delete");
      press("Undo");
      press("Undo");
      press("Undo");
      press("Redo");
      press("Move");
      drag(11, 2.5, 12.1, 3.4);
      press("Obstacle");
      drag(13, 12, 13.5, 12.5);
      press("Move");
      drag(13.25, 12.25, 14.25, 12.25);
      press("Save...");
      choose(file);
      told("throng run panic");
      assertThat(Files.readAllLines(file))
          .containsExactly(
              "walkable POLYGON ((0 0, 17 0, 17 15, 0 15, 0 0))",
              "exit name=right LINESTRING (17 7, 17 8)",
              "start count=12 POLYGON ((0 3, 5 3, 5 15, 0 15, 0 3))",
              "obstacle LINESTRING (8 0, 8 4)",
              "obstacle LINESTRING (8 6, 8 15)",
              "exit name=door-1 LINESTRING (10 15, 12 15)",
              "obstacle POLYGON ((11 3, 11 4, 13 4, 13 3, 11 3))",
              "obstacle POLYGON ((14 12, 14 12.5, 14.5 12.5, 14.5 12, 14 12))");

      run();
      driver.play(20);
      Model shown = driver.model();
      assertThat(shown.parameter("count").text()).isEqualTo("12");
      Model saved =
          Scenario.of("panic").with(Map.of("plan", file.toString()), folder).withSeed(11).start();
      saved.runTo(shown.step());
      assertThat(shown.stateHash()).isEqualTo(saved.stateHash());

      click("Draw");
      clickAt(2, 10);
      assertThat(read("shape count")).isEqualTo("12");
    }
  }

  @Test
  void aPlanThatCannotRunIsExplainedAndKept() {
    try (ConsoleDriver driver = new ConsoleDriver("collision-free plan=two-storeys")) {
      Model before = driver.model();
      click("Draw a plan...");
      clickAt(31, 7.7);
      press("Delete");
      clickAt(24.5, 0);
      press("Delete");
      press("Run");
      told("has no door");
      press("Undo");
      press("Undo");
      press("Door");
      drag(14, 8, 16, 8);
      press("Move");
      clickAt(15, 12);
      press("Run");
      assertThat(told("(marked)")).contains("cannot be reached").doesNotContain("line");
      assertThat(read("shape name")).isEqualTo("door-1");
      assertThat(driver.model()).isSameAs(before);
      assertThat(before.parameter("plan").nextText()).isEqualTo("two-storeys");

      press("Close");
      click("Keep editing");
      press("Delete");
      run();
      assertThat(driver.model().parameter("plan").text())
          .contains("stairs speed=0.69 POLYGON", "name=side close=40", "count=60 delay=0..15");
    }
  }
}
