package throng.models.panic;

import throng.engine.Saved;

/** When people got out, and what follows from that. NaN stands for what was not reached. */
final class Exits {
  /** One place for each person at the start; the first {@code count} are filled. */
  @Saved private double[] times = {};

  @Saved private int count;
  @Saved private int rightMinusLeft;

  void reset(int people) {
    times = new double[people];
    count = 0;
    rightMinusLeft = 0;
  }

  void add(double time, Door door) {
    times[count++] = time;
    rightMinusLeft += door.outward();
  }

  int count() {
    return count;
  }

  int imbalance() {
    return Math.abs(rightMinusLeft);
  }

  /** The time of the latest exit, or 0 before the first. */
  double latest() {
    return count == 0 ? 0 : times[count - 1];
  }

  /** The time at which that percentage of the people was out. */
  double timeAt(int percent) {
    int people = peopleIn(percent);
    return people >= 1 && people <= count ? times[people - 1] : Double.NaN;
  }

  /** People per second between the exits at 10 % and at 90 %. */
  double flow() {
    double span = timeAt(90) - timeAt(10);
    return span > 0 ? (peopleIn(90) - peopleIn(10)) / span : Double.NaN;
  }

  /** The standard deviation of the gaps between those exits, over their mean. */
  double gapVariation() {
    double mean = 1 / flow();
    double squares = 0;
    for (int n = peopleIn(10); n < peopleIn(90); n++) {
      double deviation = times[n] - times[n - 1] - mean;
      squares += deviation * deviation;
    }
    return Math.sqrt(squares / (peopleIn(90) - peopleIn(10))) / mean;
  }

  private int peopleIn(int percent) {
    return (int) (((long) percent * times.length + 99) / 100);
  }
}
