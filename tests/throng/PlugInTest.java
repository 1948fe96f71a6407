package throng;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.engine.Model;
import throng.models.highway.Driver;

class PlugInTest {
  @TempDir Path folder;

  @Test
  void theManualsProgramPrintsTheOrderOfItsFlock() throws Exception {
    Examples.build("docs/api.md", "", "Order", Runnable.class, folder);
    byte[] printed =
        Examples.java(folder, "Order", List.of()).start().getInputStream().readAllBytes();
    assertThat(Double.parseDouble(new String(printed, StandardCharsets.UTF_8)))
        .isBetween(0.85, 0.95);
  }

  @Test
  void theManualsDriverNeverJams() throws Exception {
    Examples.build("docs/models/highway.md", "", "Careful", Driver.class, folder);
    assertThat(Examples.throng(folder, 0, "run highway driver=careful --seed 1 --no-pictures"))
        .containsPattern("free-flow +1")
        .containsPattern("mean-speed +16\\.");
  }

  @Test
  void aMisspelledClassGetsOneSentence() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve(Model.class.getName()),
        "Hudle");
    assertThat(Examples.throng(folder, 2, "list").lines())
        .singleElement()
        .asString()
        .contains("Hudle", "META-INF/services");
  }
}
