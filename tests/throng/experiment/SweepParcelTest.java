package throng.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.Trials;
import throng.engine.Checkpoints;
import throng.experiment.sweep.JobResult;
import throng.experiment.sweep.SweepInputs;
import throng.experiment.sweep.SweepJob;
import throng.experiment.sweep.SweepModels;
import throng.experiment.sweep.SweepPlan;

class SweepParcelTest {
  @TempDir Path scratch;

  @Test
  void aMapTravels() throws IOException {
    Path map =
        Files.copy(Path.of("tests/resources/test-grid.geojson"), scratch.resolve("a.geojson"));
    Scenario streets =
        Trials.scenario("streets crs=local count=20").with(Map.of("map", map.toString()), scratch);
    assertWorksWithout(map, sweep(streets, null));
  }

  @Test
  void aCheckpointTravels() throws IOException {
    Path checkpoint = scratch.resolve("warm.checkpoint");
    Checkpoints.write(Trials.started("vicsek count=20", 1), checkpoint);
    assertWorksWithout(checkpoint, sweep(Scenario.of("vicsek"), checkpoint));
  }

  private static Sweep sweep(Scenario scenario, Path from) {
    return new Sweep(
        scenario.withSeed(1).with(new RunSettings(5L, null, null, null, null, null)),
        List.of(Variation.parse("noise=0:1")),
        1,
        3L,
        false,
        from,
        null);
  }

  private void assertWorksWithout(Path file, Sweep sweep) throws IOException {
    SweepInputs inputs = new SweepInputs(sweep);
    SweepModels models = new SweepModels(new SweepPlan(sweep), inputs.checkpoint(), Map.of());
    JobResult atHome = new SweepJob(models, 2, 1, () -> false).inMemory(null);
    SweepParcel parcel = new SweepParcel(sweep, inputs);
    Files.delete(file);
    try (SweepParcel.Opened away = parcel.open(scratch)) {
      assertThat(away.run(2, () -> false)).isEqualTo(atHome.toLine()).contains("finished");
    }
  }
}
