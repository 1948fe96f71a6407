package throng.models.vicsek;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Trials;

/** Means over 5 seeds, against those of an independent implementation. */
@Tag("slow")
class VicsekTableTest {
  private static final String LARGE =
      "vicsek count=8192 box-size=64 speed=0.5 start=aligned"
          + " measure=band-strength,fluctuation-exponent ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise=0.5 noise-kind=vectorial start=aligned               | 3000 | polarization 0.8936 ± 0.0071
          noise=0.3 neighborhood=topological nearest=6 start=aligned | 3000 | polarization 0.2626 ± 0.08
          """)
  void slowParticles(String settings, int measured, String expected) {
    Trials.run("vicsek " + settings, 5, 2000, measured).expect(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise=0.3 move-with=old-heading              | polarization 0.7896 ± 0.0083
          noise=0.4 neighborhood=topological nearest=6 | polarization 0.494 ± 0.044
          """)
  void fastParticles(String settings, String expected) {
    Trials.run("vicsek count=512 box-size=16 speed=0.5 " + settings, 5, 1000, 3000)
        .expect(expected);
  }

  @Test
  void aLargeBoxInLittleNoise() {
    Trials.run(LARGE + "noise=0.2", 5, 2000, 2000)
        .expect(
            "polarization 0.8791 ± 0.005; band-strength 0.172 ± 0.068; fluctuation-exponent 0.7729"
                + " ± 0.06");
  }

  @Test
  @Tag("exhaustive")
  void aLargeBoxInFullNoise() {
    Trials.run(LARGE + "noise=1", 5, 0, 2000)
        .expect("band-strength 0.02167 ± 0.01; fluctuation-exponent 0.488 ± 0.062");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise=0.2                                            | polarization 0.512 ± 0.03
          noise=0.2 cone=half-angle                            | polarization 0.7657 ± 0.0064
          noise=0.2 delay=2                                    | polarization 0.6531 ± 0.0085
          noise=0.2 delay=20                                   | polarization 0.6792 ± 0.0064
          noise=0.2 delay=20 delay-neighbors=current           | polarization 0.6589 ± 0.0089
          noise=0.45 cone=half-angle update=sequential         | polarization 0.1679 ± 0.0052
          noise=0.45 delay=2 cone=half-angle update=sequential | polarization 0.2631 ± 0.018
          """)
  void threeDimensions(String settings, String expected) {
    Trials.run("vicsek dimensions=3 count=128 box-size=6 speed=0.05 " + settings, 5, 2000, 10_000)
        .expect(expected);
  }
}
