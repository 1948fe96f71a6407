package throng.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.Trials;
import throng.experiment.RunSettings;
import throng.experiment.Scenario;
import throng.experiment.Sweep;
import throng.experiment.Variation;
import throng.experiment.io.Build;

/** A chain of three stages of ten steps. A job asks before each step whether to stop. */
class SweepJobTest {
  @TempDir Path scratch;
  private int steps;

  private JobResult chain(int stopAfter) throws IOException {
    Scenario scenario =
        Trials.scenario("vicsek count=20")
            .withSeed(1)
            .with(new RunSettings(10L, null, 3L, null, null, null));
    Sweep sweep =
        new Sweep(
            scenario, List.of(Variation.parse("noise=0.1,0.5,0.2")), 1, null, true, null, null);
    SweepModels models =
        SweepModels.of(
            new SweepRecord(sweep, List.of("polarization")), Build.of(scenario.configure()));
    steps = 0;
    return new SweepJob(models, 0, 1, () -> steps++ == stopAfter)
        .saving(
            scratch.resolve("saved"), Files.createTempDirectory(scratch, "ends").resolve("end"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 10, 15, 20, 29})
  void aStoppedChainRepeatsNoStep(int stopAfter) throws IOException {
    JobResult unbroken = chain(-1);
    assertThat(chain(stopAfter)).isNull();
    assertThat(chain(-1)).isEqualTo(unbroken);
    assertThat(steps).isEqualTo(30 - stopAfter);
  }

  @Test
  void aDamagedCheckpointCostsOnlyTime() throws IOException {
    JobResult unbroken = chain(-1);
    Files.writeString(scratch.resolve("saved"), "rubbish");
    JobResult again = chain(-1);
    assertThat(again.rows()).isEqualTo(unbroken.rows());
    assertThat(again.warnings()).singleElement().asString().contains("damaged");
  }
}
