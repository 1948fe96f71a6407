package throng.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.TestData;
import throng.Trials;
import throng.engine.Checkpoints;
import throng.engine.RunLength;
import throng.experiment.sweep.SweepRun;
import throng.experiment.sweep.SweepSetup;

class SweepParcelTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMapTravelsAndOfALargeOneOnlyTheWindows(boolean large) throws Exception {
    Path map = TestData.grid(scratch.resolve("a.geojson"), large);
    Scenario streets =
        Trials.scenario("streets crs=local count=20").with(Map.of("map", map.toString()), scratch);
    assertThat(bytesThatWorkWithout(map, sweep(streets))).isLessThan(100_000);
  }

  @Test
  void aCheckpointTravels() throws Exception {
    Path checkpoint = scratch.resolve("warm.checkpoint");
    Checkpoints.write(Trials.started("vicsek count=20", 1), checkpoint);
    bytesThatWorkWithout(checkpoint, sweep(Scenario.of("vicsek")).withFrom(checkpoint));
  }

  private static Sweep sweep(Scenario scenario) {
    return Sweep.of(scenario.withSeed(1).with(RunSettings.of(new RunLength(5, 0))))
        .with(Map.of(), List.of(Variation.parse("noise=0:1")), Path.of(""))
        .withSample(3L);
  }

  /** Returns the size of the parcel. */
  private int bytesThatWorkWithout(Path file, Sweep sweep) throws Exception {
    Path folder = scratch.resolve("sweep");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RunOptions options = RunOptions.DEFAULT.withOut(folder).withPictures(false).withThreads(1);
    try (SweepRun run = SweepSetup.enter(sweep, Shard.ALL, options);
        ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      run.complete((models, jobs, lines) -> out.writeObject(new SweepParcel(models)));
    }
    Sweeps.run(sweep, options);
    String atHome = Files.readAllLines(folder.resolve("parts/1-of-1.rows")).get(2);
    Files.delete(file);
    PathUtils.deleteDirectory(folder);
    try (ObjectInputStream in =
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        SweepParcel.Opened away = ((SweepParcel) in.readObject()).open(scratch)) {
      assertThat(away.run(2, () -> false)).isEqualTo(atHome).contains("finished");
    }
    return bytes.size();
  }
}
