package throng.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TraceTest {
  @Test
  void aLongSeriesIsThinnedEvenlyAndKeepsBothEnds() {
    Trace trace = new Trace();
    for (int t = 0; t <= 1_000_001; t++) {
      trace.add(t, -t);
    }
    double[] times = trace.pointsUpTo(2e6)[0];
    assertThat(times).hasSizeBetween(2000, 4097).startsWith(0).endsWith(1_000_001);
    for (int i = 1; i < times.length - 1; i++) {
      assertThat(times[i] - times[i - 1]).isEqualTo(times[1]);
    }
    assertThat(trace.pointsUpTo(2e6)[1]).endsWith(-1_000_001);
  }
}
