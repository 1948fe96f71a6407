package throng;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.engine.Model;
import throng.models.highway.Driver;

class PlugInTest {
  @TempDir Path folder;

  @Test
  void theManualsModelGetsTheCommands() throws Exception {
    Examples.build(
        "docs/writing-models.md",
        "import sim.engine.SimState; import throng.engine.*; import throng.space.*;",
        "Huddle",
        Model.class,
        folder);
    assertThat(Examples.throng(folder, 0, "run huddle sight=1 --steps 5 --out a"))
        .contains("alone");
    assertThat(Examples.throng(folder, 0, "resume a --steps 9")).contains("finished at step 9");
    assertThat(folder.resolve("a/view.png")).isNotEmptyFile();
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
