package throng.experiment.sensitivity;

import static throng.experiment.SensitivityDigest.FIRST_ORDER;
import static throng.experiment.SensitivityDigest.TOTAL;

import java.util.List;
import throng.experiment.SensitivityIndices.Index;
import throng.experiment.sensitivity.Sample.Runs;

/** Sobol's indices, as shares of the variance of single runs. */
record SobolEstimator(SensitivityDesign design) implements Estimator {
  @Override
  public List<String> names() {
    return List.of(FIRST_ORDER, TOTAL);
  }

  @Override
  public String ranking() {
    return TOTAL;
  }

  @Override
  public List<Index> indices(Samples samples, int factor) {
    Index total = total(samples, factor);
    return List.of(design.factors().size() == 1 ? total : firstOrder(samples, factor), total);
  }

  /** Saltelli's estimator. Its two factors come from different runs, so chance averages out. */
  private Index firstOrder(Samples samples, int factor) {
    return samples.share(
        sample ->
            (sample.meanAt(design.second()) - samples.center())
                * (sample.moved(factor).mean() - sample.base().mean()));
  }

  /** Jansen's estimator, less what chance adds to the squared difference. */
  private Index total(Samples samples, int factor) {
    if (design.factors().size() == 1) {
      // A single parameter makes all the variance that chance does not.
      Index chance = samples.share(Sample::chance);
      return new Index(1 - chance.value(), 1 - chance.high(), 1 - chance.low());
    }
    return samples.share(
        sample -> {
          Runs base = sample.base();
          Runs moved = sample.moved(factor);
          double change = moved.mean() - base.mean();
          return (change * change - sample.chanceOfMean(base) - sample.chanceOfMean(moved)) / 2;
        });
  }

  @Override
  public boolean exceedsChance(Samples samples, int factor) {
    return indices(samples, factor).stream().anyMatch(index -> index.low() > 0);
  }

  @Override
  public int fewestSamples() {
    return 28;
  }
}
