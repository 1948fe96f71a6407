package throng.models.continuum;

import throng.models.crowd.Door;
import throng.models.crowd.FloorPlan;
import throng.models.crowd.Grid;
import throng.models.crowd.route.Gates;

/** Gives the doors their true widths, whatever their angle and however they fall on the cells. */
final class Outlets {
  /** A side of a cell stands for at most this many times its length, which keeps a step stable. */
  private static final double WIDEST = 2;

  private final Gates gates;
  private final double[] apertures;
  private final double[] capacities;

  /** The capacity is q_max. */
  Outlets(FloorPlan plan, Grid grid, double capacity) {
    gates = new Gates(plan);
    int doors = plan.doors().size();
    double[] covered = new double[doors];
    for (int cell = 0; cell < grid.cells(); cell++) {
      for (int side = 0; side < Grid.SIDES; side++) {
        int number = grid.passage(cell, side);
        if (number >= 0) {
          Door door = plan.doors().get(number);
          double across = side % 2 == 0 ? door.outward().x() : door.outward().y();
          covered[number] += grid.cellSize() * Math.abs(across);
        }
      }
    }
    apertures = new double[doors];
    capacities = new double[doors];
    for (int door = 0; door < doors; door++) {
      apertures[door] = Math.min(WIDEST, plan.doors().get(door).width() / covered[door]);
      capacities[door] = capacity * gates.width(gates.of(door));
    }
  }

  /** A door's true width, over that of the cells' sides that lead through it. */
  double aperture(int door) {
    return apertures[door];
  }

  /** For each door, the share of the people per second who want through that it admits. */
  double[] admittedShares(double[] wanting) {
    double[] atGate = new double[wanting.length];
    for (int door = 0; door < wanting.length; door++) {
      atGate[gates.of(door)] += wanting[door];
    }
    double[] shares = new double[wanting.length];
    for (int door = 0; door < wanting.length; door++) {
      shares[door] = capacities[door] / Math.max(capacities[door], atGate[gates.of(door)]);
    }
    return shares;
  }
}
