package throng.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static throng.console.ConsoleDriver.ask;
import static throng.console.ConsoleDriver.choose;
import static throng.console.ConsoleDriver.click;
import static throng.console.ConsoleDriver.find;
import static throng.console.EditorDriver.button;
import static throng.console.EditorDriver.clickAt;
import static throng.console.EditorDriver.drag;
import static throng.console.EditorDriver.press;
import static throng.console.EditorDriver.run;
import static throng.console.EditorDriver.told;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.console.draw.MapCanvas;
import throng.engine.Model;
import throng.gis.StreetModel;
import throng.space.Vec;

@Tag("slow")
class MapChooserTest {
  @TempDir Path folder;

  @Test
  void theSquareSetsCenterAndWindowAlsoFromABuiltInScene() {
    try (ConsoleDriver driver = new ConsoleDriver("traffic scene=crossroad window=400")) {
      click("Choose on the map...");
      drag(0, 0, -300, -200);
      drag(-100, 0, -200, -100);
      MapCanvas canvas = find(MapCanvas.class, any -> true);
      Vec chosen = ask(canvas::center);
      assertThat(chosen.minus(new Vec(-350, -250)).length()).isLessThan(15);
      run();
      StreetModel shown = (StreetModel) driver.model();
      assertThat(shown.network().size()).isCloseTo(300, within(20.0));

      click("Choose window");
      MapCanvas again = find(MapCanvas.class, any -> true);
      assertThat(ask(again::center).minus(chosen).length()).isLessThan(1);
      assertThat(ask(again::edge)).isEqualTo(shown.network().size());
    }
  }

  @Test
  void aUsersMapIsShownAndAWindowWithoutRoadsIsExplained() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("roads.csv"),
            "name,wkt\nLow St,\"LINESTRING (5000 7000, 6000 7000)\"\n"
                + "High St,\"LINESTRING (5000 8000, 6000 8000)\"\n");
    try (ConsoleDriver driver =
        new ConsoleDriver("streets count=10 crs=local center=5500,7000 window=200 map=" + map)) {
      Model before = driver.model();
      click("Choose on the map...");
      assertThat(ask(find(MapCanvas.class, any -> true)::center)).isEqualTo(new Vec(0, -500));
      clickAt(0, 0);
      press("Run");
      told("holds no road");
      assertThat(driver.model()).isSameAs(before);

      clickAt(200, 480);
      run();
      String[] center = driver.model().parameter("center").text().split(",", -1);
      assertThat(Double.parseDouble(center[0])).isCloseTo(5700, within(3.0));
      assertThat(Double.parseDouble(center[1])).isCloseTo(7980, within(3.0));

      click("Choose on the map...");
      press("Another map...");
      choose(Files.writeString(folder.resolve("notes.geojson"), "{\"a\": "));
      told("notes.geojson");
      assertThat(ask(button("Run")::isEnabled)).isFalse();
    }
  }
}
