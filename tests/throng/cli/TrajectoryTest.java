package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static throng.cli.Outcome.throng;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.engine.Agent;
import throng.engine.Checkpoints;
import throng.space.Vec;

class TrajectoryTest {
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  @TempDir Path temp;

  private Path run(String what, String format, String file) {
    Path out = temp.resolve(format);
    throng(
            "run",
            what,
            "--seed 1 --steps 4 --every 2 --no-pictures --json --trajectory",
            format,
            "--out",
            out)
        .json();
    return out.resolve(file);
  }

  private static Agent<?> lastAgent(Path trajectory) {
    var agents =
        Checkpoints.read(trajectory.resolveSibling("final.checkpoint"))
            .populations()
            .get(0)
            .agents();
    return agents.get(agents.size() - 1);
  }

  private static double[] numbers(String line, String separator) {
    return Arrays.stream(line.strip().split(separator)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void csvHasARowForEachAgentAndFrameWithAllDigits() throws IOException {
    Path file = run("vicsek count=3", "csv", "trajectory.csv");
    List<String> rows = Files.readAllLines(file);
    Vec at = lastAgent(file).position();
    Vec v = lastAgent(file).velocity();
    assertThat(rows).hasSize(1 + 3 * 3).first().isEqualTo("step,time,id,x,y,vx,vy");
    assertThat(numbers(rows.get(9), ",")).containsExactly(4, 4, 2, at.x(), at.y(), v.x(), v.y());
  }

  @Test
  void idsStayApartAcrossPopulations() throws IOException {
    List<String> rows = Files.readAllLines(run("hunt count=5", "csv", "trajectory.csv"));
    assertThat(rows.get(0)).isEqualTo("step,time,id,x,y,z,vx,vy,vz,population");
    assertThat(rows.stream().filter(row -> row.startsWith("0,")).map(row -> row.split(",")[2]))
        .hasSize(25)
        .doesNotHaveDuplicates();
  }

  @Test
  void pedpyCountsFramesAtTheRateOfTheRows() throws IOException {
    Path file = run("couzin/leaders count=10", "pedpy", "trajectory.txt");
    List<String> lines = Files.readAllLines(file);
    Vec at = lastAgent(file).position();
    assertThat(lines)
        .startsWith("# framerate: 2.5 fps", "# id frame x/m y/m z/m")
        .hasSize(2 + 3 * 10);
    assertThat(numbers(lines.get(31), " ")).containsExactly(9, 2, at.x(), at.y(), 0);
  }

  @Test
  void gzipHoldsTheSameText() throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(run("vicsek", "csv.gz", "trajectory.csv.gz")))) {
      assertThat(in).hasBinaryContent(Files.readAllBytes(run("vicsek", "csv", "trajectory.csv")));
    }
  }

  @ParameterizedTest
  @CsvSource({"vicsek count=7, xyz, 2", "boids count=7, xyz.gz, 0", "highway count=7, xyz, 1"})
  void aseReadsTheXyz(String what, String format, int periodicAxes) throws Exception {
    assumeTrue(
        Files.exists(PYTHON)
            && new ProcessBuilder(PYTHON.toString(), "-c", "import ase").start().waitFor() == 0,
        "python3-ase is not installed");
    Path file = run(what, format, "trajectory." + format);
    String script =
        "import ase.io, sys; frames = ase.io.read(sys.argv[1], ':'); f = frames[-1];"
            + " print(len(frames), len(f), f.pbc.sum(), f.info['Step'], f.arrays['id'][-1],"
            + " *f.positions[-1], *f.arrays['velo'][-1])";
    Process python =
        new ProcessBuilder(PYTHON.toString(), "-c", script, file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Vec at = lastAgent(file).position();
    Vec v = lastAgent(file).velocity();
    assertThat(
            numbers(
                new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8), " "))
        .containsExactly(3, 7, periodicAxes, 4, 6, at.x(), at.y(), at.z(), v.x(), v.y(), v.z());
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    throng("run vicsek --trajectory xml --out", temp.resolve("a")).assertRefused("csv, csv.gz");
    throng("run countdown --trajectory csv --out", temp.resolve("a")).assertRefused("no agents");
    throng("run vicsek --checkpoint-every soon --out", temp.resolve("a")).assertRefused("10m");
    assertThat(temp.resolve("a")).doesNotExist();
  }
}
