package throng.engine;

import java.util.Arrays;
import throng.space.MotionSums;
import throng.space.NeighborSearch;
import throng.space.Vec;
import throng.space.VecSum;

/**
 * The latest neighbor query of one thread, and its answer. Successive answers are handed out
 * through different {@link Neighbors}, so that the use of an old one shows.
 */
final class Query<A extends Agent<?>> {
  private static final int HANDLES = 16;

  final Population<A> population;
  private final NeighborSearch search;
  private final MotionSums sums;
  private final boolean summing;
  private final Neighbors<?>[] handles;

  /** The number of the handle that stands for the latest query. */
  int turn;

  /** The row of an agent whose search has been put off, since sums may be all it needs; or -1. */
  private int waitingRow = -1;

  private double waitingRadius;
  double sumX;
  double sumY;
  double sumZ;

  /** One that answers a single query would not get back the cost of a whole slab of sums. */
  Query(Population<A> population, boolean reused) {
    summing = reused && population.sumsHeadings;
    this.population = population;
    search = new NeighborSearch(population.bodies);
    sums = new MotionSums(population.bodies);
    handles = new Neighbors<?>[reused ? HANDLES : 1];
    Arrays.setAll(handles, number -> new Neighbors<>(this, number));
  }

  /** Returns the answer to the query that has just been made. */
  @SuppressWarnings("unchecked")
  Neighbors<A> answer() {
    turn = (turn + 1) & (handles.length - 1);
    return (Neighbors<A>) handles[turn];
  }

  /** Begins a query. */
  NeighborSearch around(Vec center, int skippedRow) {
    waitingRow = -1;
    return search.around(center, skippedRow);
  }

  /** Answers a query by one of the population itself. It can wait only while nothing changes. */
  void within(double radius, int row) {
    if (summing && population.model.lifecycle.inSynchronousPhase && sums.serves(radius)) {
      waitingRow = row;
      waitingRadius = radius;
    } else {
      waitingRow = -1;
      search.around(row).closerThan(radius);
    }
  }

  NeighborSearch found() {
    if (waitingRow >= 0) {
      search.around(waitingRow).closerThan(waitingRadius);
      waitingRow = -1;
    }
    return search;
  }

  int count() {
    return waitingRow >= 0 ? sums.count(waitingRow) : search.count();
  }

  /** Fills the sum's fields, so that the method that returns it is small and always inlined. */
  void addHeadings() {
    if (waitingRow >= 0 && population.hasHeadings()) {
      keep(sums.sum(waitingRow));
    } else if (population.hasHeadings()) {
      keep(search.sumOfMotions());
    } else {
      VecSum sum = new VecSum();
      for (int k = 0; k < count(); k++) {
        sum.add(population.headingAt(found().row(k)));
      }
      keep(sum.total());
    }
  }

  private void keep(Vec sum) {
    sumX = sum.x();
    sumY = sum.y();
    sumZ = sum.z();
  }
}
