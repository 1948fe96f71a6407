package throng.stats;

import java.util.Arrays;
import throng.space.Bodies;
import throng.space.NeighborSearch;
import throng.space.Vec;
import throng.space.VecSum;

/**
 * Order among neighbors, which can be high where the crowd as a whole has no direction.
 *
 * @param order the length of the mean heading around a body, its own included, averaged over the
 *     bodies that have a neighbor; NaN if none has
 * @param company the share of bodies that have a neighbor
 */
public record LocalOrder(double order, double company) {
  /** Neighbors are those closer than {@code radius}. The bodies must be sorted. */
  public static LocalOrder of(Bodies bodies, double radius) {
    NeighborSearch search = new NeighborSearch(bodies);
    Vec[] directions = new Vec[bodies.count()];
    Arrays.setAll(directions, row -> Order.direction(bodies, row));
    double sum = 0;
    int accompanied = 0;
    for (int row = 0; row < bodies.count(); row++) {
      search.around(row).closerThan(radius);
      if (search.count() > 0) {
        VecSum headings = new VecSum();
        headings.add(directions[row]);
        for (int k = 0; k < search.count(); k++) {
          headings.add(directions[search.row(k)]);
        }
        sum += headings.mean().length();
        accompanied++;
      }
    }
    return new LocalOrder(sum / accompanied, (double) accompanied / bodies.count());
  }
}
