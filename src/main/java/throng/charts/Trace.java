package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A time series of any length in bounded memory. When it is full, every second point is dropped and
 * only every second new one is kept; the newest is always there.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class Trace {
  private static final int CAPACITY = 4096;

  private final double[] times = new double[CAPACITY + 1];
  private final double[] values = new double[CAPACITY + 1];
  private int kept;
  private int size;
  private long offered;
  private long stride = 1;

  /** Times must rise. An undefined value is left out. */
  public void add(double time, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    times[kept] = time;
    values[kept] = value;
    size = kept + 1;
    if (offered++ % stride == 0) {
      kept++;
    }
    if (kept > CAPACITY) {
      kept = CAPACITY / 2 + 1;
      for (int i = 0; i < kept; i++) {
        times[i] = times[2 * i];
        values[i] = values[2 * i];
      }
      size = kept;
      stride *= 2;
    }
  }

  /** Copies of the times and of the values. */
  double[][] pointsUpTo(double time) {
    int count = countUpTo(time);
    return new double[][] {Arrays.copyOf(times, count), Arrays.copyOf(values, count)};
  }

  /** The points that are kept, for a chart. */
  public List<CurveChart.Mark> marks() {
    return IntStream.range(0, size)
        .mapToObj(i -> new CurveChart.Mark(times[i], values[i], Double.NaN))
        .toList();
  }

  void forgetAfter(double time) {
    size = countUpTo(time);
    kept = Math.min(kept, size);
  }

  private int countUpTo(double time) {
    int place = Arrays.binarySearch(times, 0, size, time);
    return place >= 0 ? place + 1 : -place - 1;
  }
}
