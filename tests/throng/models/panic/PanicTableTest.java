package throng.models.panic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Trials;
import throng.engine.Status;

/** Means over 10 seeds against those of an independent implementation. */
@Tag("slow")
class PanicTableTest {
  /** Each run with its own default length. The means are printed, for the manual. */
  private static Trials toTheEnd(String settings) {
    Trials trials = Trials.toTheEnd("panic " + settings, 10);
    StringBuilder line = new StringBuilder("panic " + settings + ":");
    for (String name :
        List.of(
            "t90", "t-all", "flow", "gap-cv", "peak-pressure", "out", "injured", "efficiency")) {
      line.append(String.format(Locale.ROOT, " %s %.3f", name, trials.mean(name)));
    }
    long stalled = trials.models().stream().filter(run -> run.status() == Status.STALLED).count();
    System.out.println(line + " stalled " + stalled);
    assertThat(trials.mean("wall-stops")).isZero();
    return trials;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          desired-speed=5 sliding-friction=0 | t90 36.0 ± 2; t-all 47 ± 3
          desired-speed=1 impatience=on      | t90 185 ± 24
          """)
  @Tag("exhaustive")
  void theRoom(String settings, String expected) {
    toTheEnd(settings).expect(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          injury-pressure=1600 desired-speed=3 | injured 151 ± 12
          desired-speed=8                      | injured 37 ± 7
          """)
  @Tag("exhaustive")
  void manyAreInjured(String settings, String expected) {
    toTheEnd("injuries=on " + settings).expect(expected);
  }

  @Test
  void thePapersPressureInjuresWalkers() {
    Trials trials = toTheEnd("injuries=on injury-pressure=1600 desired-speed=1.5");
    trials.expect("injured 4.0 ± 2.2");
    assertThat(trials.mean("out")).isLessThan(40);
  }

  @Test
  void theDefaultPressureSparesJoggers() {
    assertThat(toTheEnd("injuries=on desired-speed=3").mean("injured")).isLessThan(0.3);
  }

  @Test
  @Tag("exhaustive")
  void aColumnKeepsTheInjuredFromBlockingTheDoor() {
    Trials open = toTheEnd("injuries=on desired-speed=5");
    Trials column = toTheEnd("injuries=on desired-speed=5 column-diameter=1.2");
    open.expect("injured 3.7 ± 1.5");
    // About half: ten tosses of a coin fall in this range 98 times in 100.
    assertThat(open.models())
        .filteredOn(run -> run.status() == Status.STALLED)
        .hasSizeBetween(2, 8);
    column.expect("injured 1.4 ± 1.5");
    assertThat(column.mean("out")).isGreaterThan(170);
  }

  @ParameterizedTest
  @CsvSource({"0, efficiency 1.00 ± 0.01", "30, efficiency 0.79 ± 0.04"})
  void theCorridor(int degrees, String expected) {
    toTheEnd("scene=widening widening-angle=" + degrees).expect(expected);
  }
}
