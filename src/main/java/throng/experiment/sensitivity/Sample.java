package throng.experiment.sensitivity;

import static throng.experiment.sensitivity.SensitivityDesign.BASE;
import static throng.experiment.sensitivity.SensitivityDesign.REPEAT;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One result at the points of one sample.
 *
 * @param number its place in the design
 * @param points in the order of the design, each with at least one run
 */
record Sample(int number, List<Runs> points) {

  /** The runs at one point in which the result is defined. */
  record Runs(int count, double mean, double squaredDeviations) {
    Runs and(Runs other) {
      int both = count + other.count;
      double gap = other.mean - mean;
      return new Runs(
          both,
          mean + gap * other.count / both,
          squaredDeviations + other.squaredDeviations + gap * gap * count * other.count / both);
    }
  }

  double meanAt(int place) {
    return points.get(place).mean();
  }

  Runs moved(int factor) {
    return points.get(SensitivityDesign.moved(factor));
  }

  /** The base and its repeat together, and so at least two runs. */
  Runs base() {
    return points.get(BASE).and(points.get(REPEAT));
  }

  /**
   * The variance among runs at a point. A point with one run borrows that of the base, which is
   * right on average, since all points are spread over the ranges alike.
   */
  private double chanceAt(Runs point) {
    Runs repeated = point.count() > 1 ? point : base();
    return repeated.squaredDeviations() / (repeated.count() - 1);
  }

  /** The variance that chance gives to a point's mean. */
  double chanceOfMean(Runs point) {
    return chanceAt(point) / point.count();
  }

  /** Its mean over the samples is the variance that chance gives to a single run. */
  double chance() {
    return meanOverPoints(this::chanceAt);
  }

  double mean() {
    return meanOverPoints(Runs::mean);
  }

  /** Around the mean of all samples, its own mean over them is the variance of single runs. */
  double varianceAround(double center) {
    return meanOverPoints(
        point ->
            (point.mean() - center) * (point.mean() - center)
                + point.squaredDeviations() / point.count());
  }

  private double meanOverPoints(ToDoubleFunction<Runs> term) {
    double sum = term.applyAsDouble(base());
    for (Runs point : points.subList(REPEAT + 1, points.size())) {
      sum += term.applyAsDouble(point);
    }
    return sum / (points.size() - 1);
  }
}
