package throng.models.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import throng.models.crowd.FloorPlan;
import throng.models.crowd.Grid;
import throng.models.crowd.Weidmann;
import throng.models.crowd.route.TravelTimes;
import throng.space.Vec;

/**
 * The scheme for d rho/dt + div(rho V e) = 0. Densities are kept stream after stream, cell by cell;
 * V depends on their total.
 */
final class Transport {
  /** In m/s; a jam must not look like a wall. */
  private static final double SLOWEST = 0.05;

  /** Thinner traces, per m², stay where they are rather than fade into slow subnormal numbers. */
  private static final double TRACE = 1e-12;

  private final FloorPlan plan;
  private final Grid grid;
  private final Weidmann curve;
  private final List<Source.Stream> streams;
  private final Outlets outlets;
  private final double criticalDensity;
  private final double capacity;

  /** For each stream, the x and y of e in each cell. */
  private final double[][] directions;

  private final double[] demand;
  private final double[] supply;
  private final double[] change;

  /** What would leave one stream's cell by a door, in people per meter and second. */
  private record Outflow(int index, int door, double flux) {}

  Transport(FloorPlan plan, Grid grid, Weidmann curve, List<Source.Stream> streams) {
    this.plan = plan;
    this.grid = grid;
    this.curve = curve;
    this.streams = streams;
    criticalDensity = curve.criticalDensity();
    capacity = curve.capacity();
    outlets = new Outlets(plan, grid, capacity);
    directions = new double[streams.size()][];
    demand = new double[grid.cells()];
    supply = new double[grid.cells()];
    change = new double[streams.size() * grid.cells()];
  }

  /** Solves |grad P| = 1 / V for each goal, and takes e = -grad P / |grad P|. */
  void aim(double[] total) {
    double[] slowness = new double[total.length];
    Arrays.setAll(slowness, cell -> 1 / Math.max(curve.speed(total[cell]), SLOWEST));
    Map<Integer, double[]> byExit = new HashMap<>();
    Arrays.setAll(
        directions,
        stream -> byExit.computeIfAbsent(streams.get(stream).exit(), e -> descents(e, slowness)));
  }

  private double[] descents(int exit, double[] slowness) {
    TravelTimes times = new TravelTimes(plan, grid, exit, slowness);
    double[] descents = new double[2 * grid.cells()];
    for (int cell = 0; cell < grid.cells(); cell++) {
      Vec descent = times.descent(cell);
      descents[2 * cell] = descent.x();
      descents[2 * cell + 1] = descent.y();
    }
    return descents;
  }

  Vec direction(int stream, int cell) {
    return new Vec(directions[stream][2 * cell], directions[stream][2 * cell + 1]);
  }

  /** Moves the densities on by some seconds, and adds the people who leave to their exits. */
  void advance(double[] moving, double[] total, double seconds, double[] outByExit) {
    for (int cell = 0; cell < total.length; cell++) {
      double flow = total[cell] < TRACE ? 0 : curve.flow(total[cell]);
      demand[cell] = total[cell] < criticalDensity ? flow : capacity;
      supply[cell] = total[cell] < criticalDensity ? capacity : flow;
    }
    Arrays.fill(change, 0);
    List<Outflow> outflows = new ArrayList<>();
    for (int stream = 0; stream < streams.size(); stream++) {
      exchange(stream, moving, total, outflows);
    }
    letOut(outflows, seconds, outByExit);
    double rate = seconds / grid.cellSize();
    for (int index = 0; index < moving.length; index++) {
      moving[index] += rate * change[index];
    }
  }

  /** On each axis, a stream has its share of |e| min(demand here, supply there). */
  private void exchange(int stream, double[] moving, double[] total, List<Outflow> outflows) {
    int first = stream * total.length;
    double pace = streams.get(stream).pace();
    for (int cell = 0; cell < total.length; cell++) {
      if (moving[first + cell] < TRACE) {
        continue;
      }
      double share = pace * moving[first + cell] / total[cell];
      for (int axis = 0; axis < 2; axis++) {
        double component = directions[stream][2 * cell + axis];
        int side = component > 0 ? axis : axis + 2;
        int passage = component == 0 ? Grid.WALL : grid.passage(cell, side);
        double weight = share * Math.abs(component);
        if (passage == Grid.OPEN) {
          int there = grid.neighbor(cell, side);
          double flux = weight * Math.min(demand[cell], supply[there]);
          change[first + cell] -= flux;
          change[first + there] += flux;
        } else if (passage != Grid.WALL) {
          double flux = weight * demand[cell] * outlets.aperture(passage);
          outflows.add(new Outflow(first + cell, passage, flux));
        }
      }
    }
  }

  private void letOut(List<Outflow> outflows, double seconds, double[] outByExit) {
    double[] wanting = new double[plan.doors().size()];
    outflows.forEach(outflow -> wanting[outflow.door] += outflow.flux * grid.cellSize());
    double[] admitted = outlets.admittedShares(wanting);
    for (Outflow outflow : outflows) {
      double flux = admitted[outflow.door] * outflow.flux;
      change[outflow.index] -= flux;
      outByExit[plan.doors().get(outflow.door).exit()] += flux * grid.cellSize() * seconds;
    }
  }
}
