package throng.experiment.fit;

import java.util.List;
import org.hipparchus.linear.RealVector;

/**
 * What the rounds of a fit have found.
 *
 * @param halfway the posterior after about half of the trials
 * @param best the place of the best point
 */
record Search(List<Trial> trials, Posterior posterior, Posterior halfway, RealVector best) {}
