package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.cli.Outcome.throng;
import static throng.cli.SweepFiles.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import throng.Examples;

/** A driver and two executors, each a process, on the loopback interface. Needs {@code -Pspark}. */
@Tag("spark")
class SparkSweepTest {
  private static final int RUNS = 60;

  @TempDir Path scratch;

  @Test
  @Timeout(900)
  void losingAnExecutorChangesNoByte() throws Exception {
    Path map =
        Files.copy(Path.of("tests/resources/test-grid.geojson"), scratch.resolve("grid.geojson"));
    Object setting = Outcome.setting("map", map);
    String sweep =
        "sweep streets crs=local count=300 --steps 600 --vary noise=0.1:0.6:0.1 --replicates 10"
            + " --seed 4 --no-pictures --json";
    throng(sweep, setting, "--out", scratch.resolve("threads")).json();

    SweepFiles spark = new SweepFiles(scratch.resolve("spark"));
    Path log = scratch.resolve("log");
    Process driver =
        driver(Outcome.arguments(sweep, setting, "--spark local-cluster[2,1,1024] --out spark"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await(driver, () -> spark.storedJobs() >= 1);
      // From here on, only the copy that travels with the job can serve.
      Files.delete(map);
      await(driver, () -> spark.storedJobs() >= 6);
      List<ProcessHandle> executors = driver.children().filter(SparkSweepTest::isExecutor).toList();
      assertThat(executors).hasSize(2);
      assertThat(executors.get(0).destroyForcibly()).isTrue();
      assertThat(spark.storedJobs()).isLessThan(RUNS);
      assertThat(driver.waitFor()).as(() -> read(log)).isZero();
    } finally {
      List<ProcessHandle> children = driver.descendants().toList();
      driver.destroyForcibly().waitFor();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    assertThat(read(log)).contains("Lost executor");
    assertThat(spark.storedJobs()).isEqualTo(RUNS);
    spark.assertSameTablesAs(scratch.resolve("threads"));
  }

  @Test
  @Timeout(900)
  void aTaskThatKeepsFailingCostsOnlyItsOwnRun() throws Exception {
    Path log = scratch.resolve("log");
    Process driver =
        driver(
                Outcome.arguments(
                    "sweep brittle --vary fatal=on,off --replicates 3 --steps 5 --no-pictures"
                        + " --spark local[2,2] --out spark"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(driver.waitFor()).as(() -> read(log)).isEqualTo(1);
    assertThat(new SweepFiles(scratch.resolve("spark")).column("status"))
        .containsExactly("failed", "failed", "failed", "finished", "finished", "finished");
    assertThat(scratch.resolve("spark/report.html")).content().contains("shattered");
  }

  private ProcessBuilder driver(List<String> arguments) throws IOException {
    Path home = Files.createDirectory(scratch.resolve("home"));
    Files.createSymbolicLink(home.resolve("jars"), Path.of("target/spark/jars").toAbsolutePath());
    Files.createFile(home.resolve("RELEASE"));
    ProcessBuilder builder = Examples.java(scratch, "throng.cli.Main", arguments);
    builder
        .command()
        .addAll(
            1,
            List.of(
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                // The tests' class path also holds a logger that prints nothing.
                "-Dslf4j.provider=org.apache.logging.slf4j.SLF4JServiceProvider",
                "-Dspark.ui.enabled=false",
                "-Dspark.driver.bindAddress=127.0.0.1",
                "-Dspark.local.dir=" + scratch,
                "-Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "-Dspark.executor.extraClassPath="
                    + Path.of("target/spark/classes").toAbsolutePath()));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1"));
    return builder;
  }

  private static boolean isExecutor(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend");
  }

  private static String read(Path log) {
    try {
      return Files.readString(log);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
