package throng.experiment.sensitivity;

import static throng.experiment.SensitivityDigest.MU;
import static throng.experiment.SensitivityDigest.MU_STAR;
import static throng.experiment.SensitivityDigest.MU_STAR_BY_CHANCE;
import static throng.experiment.SensitivityDigest.SIGMA;
import static throng.experiment.SensitivityDigest.SIGMA_BY_CHANCE;
import static throng.experiment.sensitivity.SensitivityDesign.BASE;
import static throng.experiment.sensitivity.SensitivityDesign.REPEAT;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import throng.experiment.SensitivityIndices.Index;

/**
 * Morris's elementary effects: the change of the result, divided by the step as a share of the
 * range. The change from the base to its repeat, divided by the same step, is the effect that a
 * parameter would show by chance alone.
 */
record MorrisEstimator(SensitivityDesign design) implements Estimator {
  @Override
  public List<String> names() {
    return List.of(MU, MU_STAR, SIGMA, MU_STAR_BY_CHANCE, SIGMA_BY_CHANCE);
  }

  @Override
  public String ranking() {
    return MU_STAR;
  }

  @Override
  public List<Index> indices(Samples samples, int factor) {
    Index muStar = samples.size(ofEffect(factor, Math::abs));
    Index muStarByChance = samples.size(ofChance(factor, Math::abs));
    if (!design.factors().get(factor).ordered()) {
      return List.of(Index.UNDEFINED, muStar, Index.UNDEFINED, muStarByChance, Index.UNDEFINED);
    }
    Index mu = samples.mean(ofEffect(factor, effect -> effect));
    double bessel = samples.count() / (samples.count() - 1.0);
    Index variance =
        samples.size(
            ofEffect(factor, effect -> bessel * (effect - mu.value()) * (effect - mu.value())));
    Index varianceByChance = samples.size(ofChance(factor, effect -> effect * effect));
    return List.of(mu, muStar, root(variance), muStarByChance, root(varianceByChance));
  }

  /** The mean of a function of the effect, as seen from the base and from its repeat. */
  private ToDoubleFunction<Sample> ofEffect(int factor, DoubleUnaryOperator function) {
    int moved = SensitivityDesign.moved(factor);
    return sample ->
        (function.applyAsDouble(effect(sample, factor, BASE, moved))
                + function.applyAsDouble(effect(sample, factor, REPEAT, moved)))
            / 2;
  }

  private ToDoubleFunction<Sample> ofChance(int factor, DoubleUnaryOperator function) {
    return sample -> function.applyAsDouble(effect(sample, factor, BASE, REPEAT));
  }

  private double effect(Sample sample, int factor, int from, int to) {
    return (sample.meanAt(to) - sample.meanAt(from)) / design.step(sample.number(), factor);
  }

  private static Index root(Index square) {
    return new Index(Math.sqrt(square.value()), Math.sqrt(square.low()), Math.sqrt(square.high()));
  }

  @Override
  public boolean exceedsChance(Samples samples, int factor) {
    ToDoubleFunction<Sample> size = ofEffect(factor, Math::abs);
    ToDoubleFunction<Sample> byChance = ofChance(factor, Math::abs);
    return samples.mean(each -> size.applyAsDouble(each) - byChance.applyAsDouble(each)).low() > 0;
  }

  @Override
  public int fewestSamples() {
    return 6;
  }
}
