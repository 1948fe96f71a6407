package throng.stats;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import throng.space.Bodies;
import throng.space.MotionSums;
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

    boolean headings =
        IntStream.range(0, bodies.count())
            .allMatch(row -> Order.isUnit(bodies.motions().get(row).lengthSquared()));
    // A thread keeps its slab from one part of the rows to the next.
    Map<Thread, MotionSums> ofThread = new ConcurrentHashMap<>();
    Vec sums =
        bodies.sum(
            (from, to) -> {
              MotionSums own =
                  ofThread.computeIfAbsent(
                      Thread.currentThread(), thread -> new MotionSums(bodies));
              return orderAndCompany(
                  bodies, radius, headings && own.serves(radius) ? own : null, from, to);
            });
    return new LocalOrder(sums.x() / sums.y(), sums.y() / bodies.count());
  }

  private static Vec orderAndCompany(
      Bodies bodies, double radius, @Nullable MotionSums sums, int from, int to) {
    NeighborSearch search = new NeighborSearch(bodies);
    double sum = 0;
    int accompanied = 0;
    for (int row = from; row < to; row++) {
      VecSum around = new VecSum();
      around.add(Order.direction(bodies, row));
      int others;
      if (sums != null) {
        others = sums.count(row);
        around.add(sums.sum(row));
      } else {
        search.around(row).closerThan(radius);
        others = search.count();
        for (int k = 0; k < others; k++) {
          around.add(Order.direction(bodies, search.row(k)));
        }
      }
      if (others > 0) {
        sum += around.total().length() / (others + 1);
        accompanied++;
      }
    }
    return new Vec(sum, accompanied);
  }
}
