package throng.experiment.sensitivity;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import throng.experiment.SensitivityIndices.Index;

/**
 * Two or more samples of one result, and means over them with their 95% confidence intervals.
 *
 * <p>Every index is a mean over the samples, or a ratio of two such means. So the delta method
 * gives its standard error, and with few samples Student's interval from that holds the true value
 * more often than a percentile bootstrap. The samples count as independent. They are spread more
 * evenly than that, so for smooth results without chance the intervals are wider than they need be.
 */
final class Samples {
  private static final double UPPER_QUANTILE = 0.975;

  private final List<Sample> all;
  private final double center;

  /** Each sample's term of the variance. */
  private final double[] variances;

  Samples(List<Sample> all) {
    this.all = all;
    center = sum(terms(Sample::mean)) / all.size();
    variances = terms(sample -> sample.varianceAround(center));
  }

  int count() {
    return all.size();
  }

  /** The mean of the result. */
  double center() {
    return center;
  }

  /** Of single runs. */
  double variance() {
    return sum(variances) / count();
  }

  /** Kish's effective sample size: how many samples in effect make the variance. */
  double effectiveCount() {
    return effectiveCount(variances);
  }

  private static double effectiveCount(double[] weights) {
    double total = sum(weights);
    double squares = 0;
    for (double weight : weights) {
      squares += (weight / total) * (weight / total);
    }
    return 1 / squares;
  }

  Index mean(ToDoubleFunction<Sample> term) {
    return ratio(terms(term), terms(sample -> 1));
  }

  /** The mean of a term that is never negative. */
  Index size(ToDoubleFunction<Sample> term) {
    return within(mean(term), Double.POSITIVE_INFINITY);
  }

  /** The mean of a term as a share of the variance. */
  Index share(ToDoubleFunction<Sample> term) {
    return within(ratio(terms(term), variances), 1);
  }

  /** The true value lies from 0 to the limit, so an estimate can only gain by being kept there. */
  private static Index within(Index index, double limit) {
    return new Index(
        Math.max(0, Math.min(limit, index.value())),
        Math.max(0, Math.min(limit, index.low())),
        Math.max(0, Math.min(limit, index.high())));
  }

  private Index ratio(double[] above, double[] below) {
    int n = count();
    double total = sum(below);
    double value = sum(above) / total;
    double[] squaredErrors = new double[n];
    for (int i = 0; i < n; i++) {
      double error = (above[i] - value * below[i]) / total;
      squaredErrors[i] = error * error;
    }
    double standardError = Math.sqrt(sum(squaredErrors) * n / (n - 1));
    if (!(standardError > 0)) {
      return new Index(value, value - standardError, value + standardError);
    }
    // Satterthwaite's degrees of freedom: a standard error that few samples decide is itself
    // unsure.
    double unevenness = 1 / effectiveCount(squaredErrors) - 1.0 / n;
    double freedom = 2 / Math.max(unevenness, 2.0 / (n - 1));
    double margin =
        new TDistribution(freedom).inverseCumulativeProbability(UPPER_QUANTILE) * standardError;
    return new Index(value, value - margin, value + margin);
  }

  private double[] terms(ToDoubleFunction<Sample> term) {
    return all.stream().mapToDouble(term).toArray();
  }

  /** A stream's sum may differ between JDKs in its last bit. */
  private static double sum(double[] terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }
}
