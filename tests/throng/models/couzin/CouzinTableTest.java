package throng.models.couzin;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Trials;

/** Means over 40 seeds, against those of an independent implementation. */
@Tag("slow")
class CouzinTableTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          orientation-width=0               | polarization 0.1706 ± 0.02; milling 0.1973 ± 0.043; is-swarm 1 ± 0.1
          orientation-width=1               | polarization 0.1715 ± 0.14; milling 0.8182 ± 0.16; is-torus 0.8875 ± 0.25
          orientation-width=3               | polarization 0.9131 ± 0.025; milling 0.03439 ± 0.025; is-parallel 1 ± 0.1
          orientation-width=10              | polarization 0.9992 ± 0.005; milling 0.02075 ± 0.02; is-parallel 1 ± 0.1
          orientation-width=2 zone-sums=raw | polarization 0.1925 ± 0.026; milling 0.7078 ± 0.021; is-torus 1 ± 0.1
          orientation-width=4 zone-sums=raw | polarization 0.9982 ± 0.005; milling 0.01045 ± 0.02; is-parallel 1 ± 0.1
          """)
  void zones(String settings, String expected) {
    Trials.run("couzin " + settings, 40, 4000, 1000).expect(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0, 0.04914 ± 0.52",
    "100, 5, 0.9042 ± 0.17",
    "100, 20, 0.9918 ± 0.023",
    "20, 1, 0.3408 ± 0.49",
    "20, 4, 0.9065 ± 0.11"
  })
  void informed(int count, int informed, String accuracy) {
    Trials.run("couzin rules=informed count=" + count + " informed=" + informed, 40, 2450, 50)
        .expect("accuracy " + accuracy);
  }
}
