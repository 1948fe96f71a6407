package throng.models.crowd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import throng.engine.Numbers;
import throng.models.crowd.route.ReachableExits;
import throng.models.crowd.route.TravelTimes;
import throng.space.Vec;
import throng.space.Walls;

/**
 * The quickest ways to the exits for walkers of some width, which keep clear of corners and may
 * avoid queues.
 */
public final class Wayfinding {
  private static final double FINE_CELL = 0.1;

  /** Larger floors get cells twice as wide. */
  private static final int MOST_FINE_CELLS = 1_000_000;

  /** Walls are disliked up to this far from the widest body's outline, in meters. */
  private static final double CLEARANCE = 0.25;

  private static final double SLOWNESS_AT_WALL = 3;

  /** Where only the slimmer fit, a way counts as this many times longer. */
  private static final double SQUEEZE = 10;

  /** In m/s; a jam must not look like a wall. */
  private static final double SLOWEST = 0.1;

  private final FloorPlan plan;
  private final Grid grid;
  private final double[] slowness;
  private final ReachableExits reach;

  /** By the exit's number plus one, for those to which somebody is sent. */
  private final @Nullable TravelTimes[] distances;

  private final @Nullable TravelTimes[] times;

  /** The radii are 0 for points. */
  Wayfinding(FloorPlan plan, double smallestRadius, double largestRadius) {
    this.plan = plan;
    Vec extent = plan.walkable().highCorner().minus(plan.walkable().lowCorner());
    double cell =
        extent.x() * extent.y() <= MOST_FINE_CELLS * FINE_CELL * FINE_CELL
            ? FINE_CELL
            : 2 * FINE_CELL;
    grid = new Grid(plan, cell);
    double[] clearance = clearances(largestRadius + CLEARANCE);
    // The middle of a gap may lie half a cell from the nearest center.
    double slack = cell / 2 + 1e-6;
    slowness = new double[grid.cells()];
    Arrays.setAll(
        slowness,
        i -> {
          double nearness = Math.max(0, 1 - clearance[i] / (largestRadius + CLEARANCE));
          double squeeze =
              clearance[i] < smallestRadius - slack
                  ? Double.POSITIVE_INFINITY
                  : clearance[i] < largestRadius - slack ? SQUEEZE : 1;
          return squeeze * (1 + (SLOWNESS_AT_WALL - 1) * nearness * nearness);
        });
    reach =
        new ReachableExits(plan, grid, i -> Double.isFinite(slowness[i]))
            .check(
                smallestRadius > 0
                    ? "as wide as diameter-min (" + Numbers.exact(2 * smallestRadius) + " m)"
                    : "on the floor");
    distances = solveForEachGoal();
    times = distances.clone();
  }

  /** For a model that lives on cells of its own, and so keeps no clearance from walls. */
  Wayfinding(FloorPlan plan, Grid grid) {
    this.plan = plan;
    this.grid = grid;
    slowness = new double[grid.cells()];
    Arrays.fill(slowness, 1);
    reach =
        new ReachableExits(plan, grid, cell -> true)
            .check("over cells of " + Numbers.exact(grid.cellSize()) + " m");
    distances = solveForEachGoal();
    times = distances.clone();
  }

  private @Nullable TravelTimes[] solveForEachGoal() {
    @Nullable TravelTimes[] solved = new TravelTimes[plan.exits().size() + 1];
    plan.starts().stream()
        .mapToInt(FloorPlan.Start::exit)
        .distinct()
        .forEach(exit -> solved[exit + 1] = new TravelTimes(plan, grid, exit, slowness));
    return solved;
  }

  private double[] clearances(double upTo) {
    double[] clearance = new double[grid.cells()];
    Arrays.fill(clearance, upTo);
    for (Walls.Segment wall : plan.walls()) {
      grid.forCellsNear(
          wall, upTo, i -> clearance[i] = Math.min(clearance[i], wall.distanceTo(grid.center(i))));
    }
    for (Walls.Column column : plan.columns()) {
      grid.forCellsNear(
          column.center(),
          column.radius() + upTo,
          i -> clearance[i] = Math.min(clearance[i], column.distanceTo(grid.center(i))));
    }
    return clearance;
  }

  /** From now on a meter counts 1 + weight (v_f / V(rho) - 1) times, with Weidmann's curve. */
  void avoid(Grid coarse, double[] density, double weight) {
    Weidmann curve = Weidmann.USUAL;
    double[] factors =
        Arrays.stream(density)
            .map(rho -> 1 + weight * (curve.freeSpeed() / Math.max(curve.speed(rho), SLOWEST) - 1))
            .toArray();
    double[] crowded = new double[slowness.length];
    Arrays.setAll(crowded, i -> slowness[i] * factors[coarse.cellAt(grid.center(i))]);
    Arrays.setAll(
        times, i -> distances[i] == null ? null : new TravelTimes(plan, grid, i - 1, crowded));
  }

  void ignoreQueues() {
    System.arraycopy(distances, 0, times, 0, times.length);
  }

  /** The unit vector along the way to an exit that a start area names; zero if there is none. */
  public Vec direction(int exit, Vec position) {
    return Objects.requireNonNull(times[exit + 1]).descent(position);
  }

  /**
   * For a point whose {@link #direction} runs into a wall: the center of the best cell around it
   * that is {@code inSight}, or else the point itself.
   */
  public Vec detour(int exit, Vec position, Predicate<Vec> inSight) {
    TravelTimes remaining = Objects.requireNonNull(times[exit + 1]);
    List<Integer> around = new ArrayList<>();
    grid.forCellsNear(position, grid.cellSize(), around::add);
    return around.stream()
        .filter(cell -> Double.isFinite(remaining.at(cell)) && inSight.test(grid.center(cell)))
        .min(Comparator.comparingDouble(remaining::at))
        .map(grid::center)
        .orElse(position);
  }

  /** The cells on which the ways are found. */
  public Grid grid() {
    return grid;
  }

  /** About the meters that remain, whatever the queues. */
  public double distance(int exit, Vec position) {
    return Objects.requireNonNull(distances[exit + 1]).near(position);
  }

  /** Returns whether that exit, or {@link FloorPlan#ANY_EXIT}, can be reached from a position. */
  public boolean leadsOut(int exit, Vec position) {
    return reach.leadsOut(grid.cellAt(position), exit);
  }
}
