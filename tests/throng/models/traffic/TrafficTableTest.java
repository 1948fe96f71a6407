package throng.models.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Trials;
import throng.engine.Status;

/** Means over 10 seeds against those of an independent implementation. */
@Tag("slow")
class TrafficTableTest {
  /** The arrivals of an hour after 600 s. The means are printed, for the manual. */
  private static Trials toTheEnd(String settings) {
    Trials trials = Trials.toTheEnd("traffic " + settings, 10);
    System.out.printf(
        Locale.ROOT,
        "traffic %s: delay %.2f throughput %.0f saturation-flow %.0f%n",
        settings,
        trials.mean("delay"),
        trials.mean("throughput"),
        trials.mean("saturation-flow"));
    assertThat(trials.models()).allMatch(run -> run.status() == Status.FINISHED);
    assertThat(trials.mean("finished")).isEqualTo(1);
    return trials;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scene=approach demand=1500                | saturation-flow 1882 ± 50; throughput 960 ± 60
          demand=200                                | delay 28.0 ± 3
          demand=400                                | delay 45.3 ± 8
          demand=150 control=priority pedestrians=0 | delay 5.2 ± 1.2
          """)
  void theTable(String settings, String expected) {
    toTheEnd(settings).expect(expected);
  }
}
