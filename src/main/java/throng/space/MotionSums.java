package throng.space;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * For each body, the number of others closer than the reach by which the rows were sorted, and the
 * sum of their motions.
 *
 * @deprecated use {@link NeighborSearch}
 * @hidden
 */
@API(status = INTERNAL)
@Deprecated
public final class MotionSums {
  private final Bodies bodies;
  private final NeighborSearch search;

  public MotionSums(Bodies bodies) {
    this.bodies = bodies;
    search = new NeighborSearch(bodies);
  }

  public boolean serves(double radius) {
    return radius > 0 && radius == bodies.grid.reach && bodies.standStill();
  }

  public int count(int row) {
    search.around(row).closerThan(bodies.grid.reach);
    return search.count();
  }

  public Vec sum(int row) {
    count(row);
    return search.sumOfMotions();
  }
}
