package throng.engine;

import throng.space.MotionSums;
import throng.space.NeighborSearch;
import throng.space.Vec;
import throng.space.VecSum;

/**
 * The agents that a query found, numbered from 0. They are in no particular order, except after
 * {@link Agent#nearestNeighbors}, but the order is the same in every repeat of a run.
 *
 * <pre>{@code
 * Neighbors<?> near = neighborsWithin(2);
 * VecSum push = new VecSum();
 * for (int k = 0; k < near.count(); k++) {
 *   push.add(near.offset(k).unit().times(near.distance(k) - 2));
 * }
 * }</pre>
 *
 * <p>Within a step the object is reused: it is valid until the agent asks the same population
 * again. The number {@code k} must be from 0 to {@code count() - 1}, which is not checked.
 *
 * @param <A> the kind of agent found
 */
public final class Neighbors<A extends Agent<?>> {
  private final Population<A> population;
  private final NeighborSearch search;
  private final MotionSums sums;
  private final boolean summing;

  /** The row of an agent whose search has been put off, since sums may be all it needs; or -1. */
  private int waitingRow = -1;

  private double waitingRadius;
  private double sumX;
  private double sumY;
  private double sumZ;

  /** One that answers a single query would not get back the cost of a whole slab of sums. */
  Neighbors(Population<A> population, boolean reused) {
    summing = reused && population.sumsHeadings;
    this.population = population;
    search = new NeighborSearch(population.bodies);
    sums = new MotionSums(population.bodies);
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

  private NeighborSearch found() {
    if (waitingRow >= 0) {
      search.around(waitingRow).closerThan(waitingRadius);
      waitingRow = -1;
    }
    return search;
  }

  /** Returns how many were found; 0 if none. */
  public int count() {
    return waitingRow >= 0 ? sums.count(waitingRow) : search.count();
  }

  /** The shortest way to the k-th neighbor, across the seam of a periodic box if need be. */
  public Vec offset(int k) {
    return found().offset(k);
  }

  /** Returns the length of {@link #offset}. */
  public double distance(int k) {
    return found().distance(k);
  }

  /**
   * Returns the k-th neighbor's unit heading; zero for one that has a velocity and stands still.
   */
  public Vec heading(int k) {
    return population.headingAt(found().row(k));
  }

  /** Returns the k-th neighbor's velocity. */
  public Vec velocity(int k) {
    return population.velocityAt(found().row(k));
  }

  /** The k-th neighbor itself. Its offset, heading and velocity are quicker to get from here. */
  public A agent(int k) {
    return population.inRow(found().row(k));
  }

  /** Returns the sum of their unit headings; zero if there are none. */
  public Vec sumOfHeadings() {
    addHeadings();
    return new Vec(sumX, sumY, sumZ);
  }

  /** Apart, so that {@link #sumOfHeadings} is always inlined and its result never allocated. */
  private void addHeadings() {
    if (waitingRow >= 0 && population.hasHeadings()) {
      keep(sums.sum(waitingRow));
    } else if (population.hasHeadings()) {
      keep(search.sumOfMotions());
    } else {
      VecSum sum = new VecSum();
      for (int k = 0; k < count(); k++) {
        sum.add(heading(k));
      }
      keep(sum.total());
    }
  }

  private void keep(Vec sum) {
    sumX = sum.x();
    sumY = sum.y();
    sumZ = sum.z();
  }

  /** Returns the sum of their {@linkplain #offset offsets}; zero if there are none. */
  public Vec sumOfOffsets() {
    return found().sumOfOffsets();
  }

  /** The sum of the unit vectors toward them; one at the very same point adds nothing. */
  public Vec sumOfDirections() {
    return found().sumOfDirections();
  }
}
