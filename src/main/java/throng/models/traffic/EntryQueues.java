package throng.models.traffic;

import java.util.Arrays;
import throng.engine.Saved;

/** The cars that have arrived and queue outside the scene: on each road, their times of arrival. */
final class EntryQueues {
  /** Chains of entries, one for each road and one of the unused. Entry 0 ends them all. */
  @Saved private int[] first = {};

  @Saved private int[] last = {};
  @Saved private int[] next = {};
  @Saved private double[] times = {};
  @Saved private int unused;
  @Saved private int count;

  void clear(int roads) {
    first = new int[roads];
    last = new int[roads];
    next = new int[1];
    times = new double[1];
    unused = 0;
    count = 0;
  }

  int count() {
    return count;
  }

  boolean anyOn(int road) {
    return first[road] != 0;
  }

  void add(int road, double time) {
    if (unused == 0) {
      grow();
    }
    int entry = unused;
    unused = next[entry];
    next[entry] = 0;
    times[entry] = time;
    if (anyOn(road)) {
      next[last[road]] = entry;
    } else {
      first[road] = entry;
    }
    last[road] = entry;
    count++;
  }

  /** Returns when the first on that road arrived. */
  double take(int road) {
    int entry = first[road];
    first[road] = next[entry];
    next[entry] = unused;
    unused = entry;
    count--;
    return times[entry];
  }

  private void grow() {
    unused = next.length;
    next = Arrays.copyOf(next, 2 * unused);
    times = Arrays.copyOf(times, 2 * unused);
    for (int entry = unused; entry + 1 < next.length; entry++) {
      next[entry] = entry + 1;
    }
  }
}
