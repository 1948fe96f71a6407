package throng.experiment.fit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import throng.experiment.Target;

/**
 * Finds the point at which the model's mean results are nearest to the targets. The mean at a place
 * comes from a regression on the trials around it. The nearest single trial would only be the
 * luckiest, and the mean of the posterior may lie beside a curved ridge, or between two groups.
 */
final class BestPoint {
  /** Decides among points that fit alike, in favor of the middle of the posterior. */
  private static final double PULL_TO_THE_MIDDLE = 0.1;

  private final List<Trial> trials;
  private final List<RealVector> whitened;
  private final RealMatrix whitening;
  private final int neighbors;
  private final RealVector place;

  BestPoint(List<Trial> all, Posterior posterior, List<Target> targets) {
    // The others may be wild, as when a group splits.
    trials = posterior.nearby().trials().stream().map(all::get).toList();
    Cloud accepted = posterior.accepted().places();
    whitening = accepted.whitening();
    whitened = trials.stream().map(trial -> whitening.operate(trial.place())).toList();
    neighbors = Math.max(5 * (accepted.dimensions() + 1), accepted.size() / 2);

    List<RealVector> candidates =
        Stream.concat(posterior.adjusted().points().stream(), accepted.points().stream()).toList();
    List<Regression> lines = candidates.stream().map(this::around).toList();
    // One variance for all candidates, or a noisy place would seem to fit better.
    Cloud noise = new Cloud(lines.stream().map(Regression::leaveOneOutVariance).toList());
    RealVector values = new ArrayRealVector(targets.stream().mapToDouble(Target::value).toArray());
    RealVector scale =
        new ArrayRealVector(
            IntStream.range(0, targets.size())
                .mapToDouble(j -> scale(targets.get(j), noise.quantile(j, 0.5)))
                .toArray());
    RealVector middle = whitening.operate(posterior.adjusted().mean());
    double[] misfits = new double[candidates.size()];
    for (int i = 0; i < misfits.length; i++) {
      RealVector at = whitening.operate(candidates.get(i));
      RealVector miss = lines.get(i).at(at).subtract(values).ebeDivide(scale);
      RealVector offset = at.subtract(middle);
      misfits[i] = miss.dotProduct(miss) + PULL_TO_THE_MIDDLE * offset.dotProduct(offset);
    }
    place =
        candidates.get(
            IntStream.range(0, misfits.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> misfits[i]))
                .orElseThrow());
  }

  private static double scale(Target target, double variance) {
    double rounding = 1e-6 * Math.max(Math.abs(target.value()), 1e-6);
    return Math.sqrt(variance + target.sd() * target.sd() + rounding * rounding);
  }

  /** The results against the whitened parameters, with Epanechnikov's weights. */
  private Regression around(RealVector center) {
    RealVector at = whitening.operate(center);
    List<Integer> near = Cloud.nearest(whitened, at, neighbors);
    double radius = 1.1 * at.getDistance(whitened.get(near.get(near.size() - 1))) + 1e-9;
    RealVector weights =
        new ArrayRealVector(
                near.stream().mapToDouble(i -> at.getDistance(whitened.get(i)) / radius).toArray())
            .map(share -> 1 - share * share);
    return new Regression(
        new Cloud(near.stream().map(whitened::get).toList(), weights),
        near.stream().map(i -> trials.get(i).results()).toList(),
        1e-4 * radius * radius);
  }

  RealVector place() {
    return place;
  }
}
