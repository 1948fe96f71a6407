package throng.experiment.sensitivity;

import java.util.List;
import throng.experiment.SensitivityIndices.Index;

/** Computes the indices of one method. */
interface Estimator {
  List<String> names();

  /** The name of the index by which parameters are ranked. */
  String ranking();

  /** In the order of the {@link #names}. */
  List<Index> indices(Samples samples, int factor);

  /** Whether the samples show that the factor does more than chance alone. */
  boolean exceedsChance(Samples samples, int factor);

  /** Below this {@link Samples#effectiveCount}, the intervals miss too often. */
  int fewestSamples();
}
