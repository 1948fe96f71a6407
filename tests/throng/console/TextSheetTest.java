package throng.console;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.console.ConsoleDriver.ask;
import static throng.console.ConsoleDriver.click;
import static throng.console.EditorDriver.button;
import static throng.console.EditorDriver.press;
import static throng.console.EditorDriver.read;
import static throng.console.EditorDriver.run;
import static throng.console.EditorDriver.told;
import static throng.console.EditorDriver.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.engine.Model;
import throng.engine.Models;

@Tag("slow")
class TextSheetTest {
  @TempDir Path folder;

  @Test
  void aLineOfABuiltInRecipeCanBeDeleted() {
    try (ConsoleDriver driver = new ConsoleDriver("swarm-chemistry")) {
      Model before = driver.model();
      click("Text");
      List<String> lines = read("sheet").lines().toList();
      assertThat(lines).hasSize(4).startsWith("Pulsating Eye");
      assertThat(ask(button("Run")::isEnabled)).isFalse();
      press("Close");
      assertThat(before.parameter("recipe").isChosen()).isFalse();

      click("Text");
      write("sheet", lines.get(0));
      press("Run");
      told("Only the title");
      write("sheet", lines.get(1) + "\n10 * (1, 2)");
      press("Run");
      told("The recipe");
      assertThat(read("sheet")).endsWith("10 * (1, 2)");
      assertThat(before.parameter("recipe").isChosen()).isFalse();

      write("sheet", String.join("\n", lines.subList(0, 3)));
      run();
      assertThat(driver.model().populations().get(0).agents()).hasSize(102 + 124);
      assertThat(read("recipe field")).isEqualTo(String.join("¶", lines.subList(0, 3)));
      ConsoleDriver.type("recipe", read("recipe field").replace("102 *", "100 *"));
      assertThat(driver.model().parameter("recipe").nextText().lines()).hasSize(3);
      ConsoleDriver.type("recipe", String.join("\n", lines.subList(0, 3)));
      click("Text");
      assertThat(read("sheet").lines()).isEqualTo(lines.subList(0, 3));
    }
  }

  @Test
  void theSheetShowsAFileAndLeavesItAsItIs() throws IOException {
    String plan =
        "# mine\r\nwalkable POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))\r\nexit LINESTRING (9 4, 9 6)\r\n"
            + "start count=7 POLYGON ((0 0, 5 0, 5 5, 0 5, 0 0))\r\n";
    Path file = Files.writeString(folder.resolve("room.wkt"), plan);
    try (ConsoleDriver driver = new ConsoleDriver("collision-free plan=" + file)) {
      click("Text");
      assertThat(read("sheet")).isEqualTo(plan.replace("\r", ""));
      write("sheet", read("sheet").replace("count=7", "count=9"));
      run();
      assertThat(driver.model().parameter("count").text()).isEqualTo("9");
      assertThat(file).hasContent(plan);
    }
  }

  @Test
  void theSheetShowsABuiltInPlanButNoFileOfBuildings() {
    assertThat(Editors.sheet(Models.create("streets", 1).parameter("buildings"))).isEmpty();
    try (ConsoleDriver driver = new ConsoleDriver("mesoscopic plan=lecture-hall")) {
      click("Text");
      write("sheet", read("sheet").replaceFirst("exit back .*", ""));
      run();
      assertThat(driver.model().parameter("plan").text())
          .contains("exit front-left")
          .doesNotContain("exit back");
    }
  }
}
