package throng.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MoreOptionsTest {
  private static final MoreOptions.Key<Integer> TRIES = new MoreOptions.Key<>("tries", 1);
  private static final MoreOptions THREE_TRIES = MoreOptions.NONE.with(TRIES, 3);

  @Test
  void anOptionAtItsDefaultIsAsIfNeverSet() {
    assertThat(MoreOptions.NONE.get(TRIES)).isEqualTo(1);
    assertThat(THREE_TRIES.get(TRIES)).isEqualTo(3);
    assertThat(THREE_TRIES).isNotEqualTo(MoreOptions.NONE);
    assertThat(THREE_TRIES.with(TRIES, 1))
        .isEqualTo(MoreOptions.NONE)
        .hasSameHashCodeAs(MoreOptions.NONE);
  }

  @Test
  void everyCopyKeepsTheNewerOptions() {
    Sweep sweep =
        new Sweep(Scenario.of("vicsek"), List.of(), 1, null, false, null, null, THREE_TRIES)
            .with(Map.of("count", "9"), List.of(Variation.parse("noise=0,1")), Path.of(""))
            .withSeed(2)
            .withReplicates(4)
            .withSample(5L)
            .withCarryState(true)
            .withFrom(Path.of("a"))
            .withGoal(new Goal("binder", true))
            .withoutCheckpointInterval();
    RunOptions run =
        new RunOptions(null, null, true, RunListener.SILENT, null, Framing.STANDARD, THREE_TRIES)
            .withOut(Path.of("a"))
            .withThreads(2)
            .withPictures(false)
            .withListener(new RunListener() {})
            .withVideo(Path.of("b.gif"))
            .withFraming(Framing.STANDARD);
    TrackOptions tracks =
        new TrackOptions(null, null, null, null, null, Map.of(), THREE_TRIES)
            .withUnit("cm")
            .withFrameRate(25.0)
            .withLine("l")
            .withArea("a")
            .withBurnIn(7L)
            .withParameters(Map.of("max-lag", "3"));
    assertThat(List.of(sweep.more(), run.more())).containsOnly(THREE_TRIES);
    assertThat(tracks)
        .isEqualTo(new TrackOptions("cm", 25.0, "l", "a", 7L, Map.of("max-lag", "3"), THREE_TRIES));
  }
}
