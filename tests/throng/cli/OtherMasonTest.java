package throng.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sim.engine.SimState;
import throng.Examples;
import throng.console.Consoles;
import throng.engine.Model;

/** {@code THRONG_CLASSPATH}, with a copy of MASON 18 that has the spelling of MASON 22. */
@Tag("slow")
@Timeout(180)
class OtherMasonTest {
  private static final String SPY =
      """
      import throng.engine.*;
      @About(name = "spy", title = "Spy", summary = "Tells which MASON it runs on.")
      public class Spy extends throng.models.vicsek.Vicsek {
        public Spy() {
          afterEachStep(state -> {
            if (step() == 5) {
              System.out.println(sim.engine.SimState.class.getProtectionDomain().getCodeSource().getLocation());
              Runtime.getRuntime().halt(0);
            }
          });
        }
      }
      """;

  @TempDir Path folder;

  /** A name in a class file has its length in the byte before it. */
  private Path renamedMason() throws Exception {
    Path copy = folder.resolve("mason-22.jar");
    int renamed = 0;
    try (ZipFile original =
            new ZipFile(
                new File(
                    SimState.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : Collections.list(original.entries())) {
        String content = new String(original.getInputStream(entry).readAllBytes(), ISO_8859_1);
        String changed = content.replace("\0\12detatchAll", "\0\11detachAll");
        renamed += changed.equals(content) ? 0 : 1;
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(changed.getBytes(ISO_8859_1));
      }
    }
    assertThat(renamed).isPositive();
    return copy;
  }

  private Path spy() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Examples.compile(SPY, "Spy", Model.class, classes);
    return classes;
  }

  @Test
  void itTakesThePlaceOfOursAndTheConsolePlaysWithoutAWord() throws Exception {
    assumeTrue(Consoles.hasDisplay(), "There is no display.");
    try (Processes processes = new Processes(folder)) {
      processes.environment.put("THRONG_CLASSPATH", spy() + File.pathSeparator + renamedMason());
      Outcome outcome = processes.run("console spy");
      assertThat(outcome.err()).isEmpty();
      assertThat(outcome.out().strip()).endsWith("mason-22.jar");
    }
  }

  @Test
  void aRunOnItIsTheSameAndAMissingEntryIsReported() throws Exception {
    String command = "run vicsek --steps 20 --seed 1 --no-pictures --json --out";
    try (Processes processes = new Processes(folder)) {
      processes.environment.put(
          "THRONG_CLASSPATH",
          String.join(File.pathSeparator, "gone.jar", renamedMason().toString(), "", "lib/*"));
      Outcome outcome = processes.run(command, "a");
      assertThat(outcome.science())
          .isEqualTo(Outcome.throng(command, folder.resolve("b")).science());
      assertThat(outcome.err().lines())
          .satisfiesExactly(
              first -> assertThat(first).contains("'gone.jar'", "does not exist"),
              second -> assertThat(second).contains("'lib/*'"));
      assertThat(processes.run("run nothing").code()).isEqualTo(2);
    }
  }
}
