package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.cli.SweepFiles.await;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The launcher in a small project, whose stand-in for Maven writes the jar in place as Maven does.
 */
@Tag("slow")
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String TOOLS =
      "sh cat cp date dirname find grep head ln ls mkdir mv ps readlink rm sleep touch uname";

  @TempDir Path home;
  private Processes user;

  @BeforeEach
  void install() throws IOException {
    user = new Processes(home);
    Files.copy(Path.of("throng"), home.resolve("throng"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.writeString(home.resolve("pom.xml"), "");
    Files.createDirectories(home.resolve("models"));
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            home.resolve("built.jar").toString(),
            "-C",
            "target/classes",
            ".");
    Path bin = Files.createDirectory(home.resolve("bin"));
    for (String tool : TOOLS.split(" ", -1)) {
      for (String folder : List.of("/usr/bin", "/bin")) {
        if (Files.exists(Path.of(folder, tool)) && !Files.exists(bin.resolve(tool))) {
          Files.createSymbolicLink(bin.resolve(tool), Path.of(folder, tool));
        }
      }
    }
    maven("cat built.jar");
    user.environment.putAll(
        Map.of(
            "PATH",
            bin.toString(),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1",
            "THRONG_CLASSPATH",
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .collect(Collectors.joining(File.pathSeparator))));
  }

  private void maven(String content) throws IOException {
    assertThat(
            Files.writeString(
                    home.resolve("bin/mvn"),
                    "#!/bin/sh\necho >>builds\n{ sleep 1; " + content + "; } >target/throng.jar\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
  }

  private Process start(String command) throws IOException {
    return user.start(
        new ProcessBuilder(Outcome.arguments(home.resolve("throng"), command))
            .directory(home.toFile()));
  }

  private void saveAScenario() throws IOException {
    Files.writeString(home.resolve("models/mine.toml"), "");
  }

  @Test
  void manyTasksShareOneBuild() throws Exception {
    List<Process> tasks = new ArrayList<>();
    for (int task = 0; task < 6; task++) {
      tasks.add(start("--version"));
    }
    for (Process task : tasks) {
      assertThat(user.end(task).out()).startsWith("Throng");
    }
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);
  }

  @Test
  void buildsLeaveARunningJobsJarAlone() throws Exception {
    Process job =
        start(
            "run vicsek count=20 --steps 2000000000 --every 100000 --no-pictures --json --out run");
    await(job, () -> Files.exists(home.resolve("run/measures.csv")));
    maven("echo rubbish");
    for (int build = 0; build < 4; build++) {
      saveAScenario();
      user.end(start("list"));
    }
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(5);
    assertThat(home.resolve("target/launch").toFile().listFiles(File::isDirectory))
        .as("the job's copy and the latest two")
        .hasSize(3);
    // Writing its results takes classes that it has not loaded yet.
    job.destroy();
    assertThat(user.end(job).out()).contains("\"interrupted\"");
  }

  @Test
  void withoutMavenAGoodJarRuns() throws Exception {
    user.end(start("--version"));
    Files.delete(home.resolve("bin/mvn"));
    assertThat(user.end(start("--version")).err()).isEmpty();
    saveAScenario();
    Outcome stale = user.end(start("--version"));
    assertThat(stale.out()).startsWith("Throng");
    assertThat(stale.err()).contains("older than the sources", "Maven");
  }

  @Test
  void aFailedBuildKeepsTheJarAndADeadBuildersLockIsBroken() throws Exception {
    Process first = start("--version");
    user.end(first);
    saveAScenario();
    maven("exit 1");
    assertThat(user.end(start("--version")).code()).isEqualTo(1);
    assertThat(home.resolve("target/throng.jar")).hasSameBinaryContentAs(home.resolve("built.jar"));
    String host =
        new String(
                new ProcessBuilder("uname", "-n").start().getInputStream().readAllBytes(),
                StandardCharsets.UTF_8)
            .strip();
    Files.createSymbolicLink(home.resolve("target/build.lock"), Path.of(first.pid() + "@" + host));
    maven("cat built.jar");
    assertThat(user.end(start("--version")).out()).startsWith("Throng");
  }
}
