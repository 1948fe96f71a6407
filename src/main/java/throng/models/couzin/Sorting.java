package throng.models.couzin;

import java.util.List;
import java.util.function.ToDoubleFunction;
import throng.space.Vec;
import throng.stats.Order;
import throng.stats.Ranks;
import throng.stats.Spacing;

/** Where in the group those with more of the most varied trait are; NaN if nobody differs. */
final class Sorting {
  private Sorting() {}

  /** 1 if the more of it, the farther ahead along the mean heading. */
  static double frontToBack(Couzin model) {
    Vec forward = Order.meanHeading(model.group.bodies());
    return correlation(model, one -> one.position().dot(forward));
  }

  /** 1 if the more of it, the farther from the centroid. */
  static double centerToEdge(Couzin model) {
    Vec centroid = Spacing.centroid(model.group.bodies());
    return correlation(model, one -> one.position().minus(centroid).length());
  }

  private static double correlation(Couzin model, ToDoubleFunction<Individual> place) {
    if (!model.individualsDiffer()) {
      return Double.NaN;
    }
    List<Individual> all = model.group.agents();
    return Ranks.correlation(
        all.stream().mapToDouble(model.mostVariedTrait()::scoreOf).toArray(),
        all.stream().mapToDouble(place).toArray());
  }
}
