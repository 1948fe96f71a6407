package throng.space;

import java.util.Arrays;

/**
 * The cells by which rows are sorted. Cells that follow each other in x are one run of rows.
 *
 * <p>The grid always wraps around. In a periodic box that is the geometry. Elsewhere it is a hash:
 * far-off strays share cells with the crowd, so that they cost neither memory nor resolution.
 *
 * <p>The layout depends only on the positions and the reach, so a restored run finds it again.
 */
final class CellGrid {
  private static final int CELLS_PER_BODY = 4;
  private static final int MIN_CELL_LIMIT = 64;
  private static final int MAX_SLICES = 4;

  /** How many bodies share a cell when no reach is given. */
  private static final double BODIES_PER_CELL = 2;

  final Axis x;
  final Axis y;
  final Axis z;

  /** The first row of each cell, and after the last cell the number of rows. */
  int[] firstRow = new int[3];

  /** The smallest side that a cell was meant to have. */
  double width = 1;

  private final Axis[] axes;
  private int[] cellOfRow = {};

  /** How one coordinate maps to cells. */
  static final class Axis {
    final double period;
    final boolean periodic;
    double origin;
    double extent;
    double cellsPerLength;
    int cells = 1;

    Axis(double period) {
      this.period = period;
      periodic = Double.isFinite(period);
      extent = periodic ? period : 0;
    }

    /** The place on an endless line of cells, in cells. */
    double scaled(double coordinate) {
      return (coordinate - origin) * cellsPerLength;
    }

    int wrap(double unwrapped) {
      return unwrapped >= 0 && unwrapped < cells
          ? (int) unwrapped
          : Math.floorMod((long) unwrapped, cells);
    }

    int cell(double coordinate) {
      // No coordinate lies below the origin, so cutting off the fraction rounds down.
      double scaled = scaled(coordinate);
      if (scaled < cells) {
        return (int) scaled;
      }
      if (!Double.isFinite(coordinate)) {
        throw new ArithmeticException("an agent's position has become " + coordinate);
      }
      return periodic ? cells - 1 : (int) ((long) scaled % cells);
    }

    void span(double[] coordinates, int count) {
      if (!periodic) {
        double low = count == 0 ? 0 : coordinates[0];
        double high = low;
        for (int row = 1; row < count; row++) {
          low = coordinates[row] < low ? coordinates[row] : low;
          high = coordinates[row] > high ? coordinates[row] : high;
        }
        origin = low;
        extent = high - low;
      }
    }
  }

  CellGrid(Space space) {
    x = new Axis(space.periodX);
    y = new Axis(space.periodY);
    z = new Axis(space.periodZ);
    axes = space.dimensions() == 3 ? new Axis[] {x, y, z} : new Axis[] {x, y};
  }

  /**
   * Lays the grid over the positions and writes, for each row of the sorted order, the row that it
   * comes from. Rows of one cell keep their order.
   */
  void sort(Vectors positions, int count, double reach, Workers workers, int[] origins) {
    layOut(positions, count, reach);
    int cells = x.cells * y.cells * z.cells;
    if (firstRow.length < cells + 2) {
      firstRow = new int[cells + 2];
    }
    if (cellOfRow.length < count) {
      cellOfRow = new int[origins.length];
    }
    int[] first = firstRow;
    int[] cellOf = cellOfRow;
    workers.run(count, (worker, from, to) -> findCells(positions, from, to));

    // Counted two places up, so that filling the cells leaves each one's first row in its place.
    Arrays.fill(first, 0, cells + 2, 0);
    for (int row = 0; row < count; row++) {
      first[cellOf[row] + 2]++;
    }
    int passed = 0;
    for (int cell = 2; cell < cells + 2; cell++) {
      passed += first[cell];
      first[cell] = passed;
    }
    for (int row = 0; row < count; row++) {
      origins[first[cellOf[row] + 1]++] = row;
    }
  }

  private void findCells(Vectors positions, int from, int to) {
    for (int row = from; row < to; row++) {
      int layer = positions.spatial ? z.cell(positions.z[row]) : 0;
      cellOfRow[row] =
          (layer * y.cells + y.cell(positions.y[row])) * x.cells + x.cell(positions.x[row]);
    }
  }

  private void layOut(Vectors positions, int count, double reach) {
    for (int i = 0; i < axes.length; i++) {
      axes[i].span(positions.axis(i), count);
    }
    width = reach > 0 ? reach : widthForDensity(count);
    double limit = Math.min(1 << 30, Math.max(MIN_CELL_LIMIT, (double) CELLS_PER_BODY * count));
    double whole = 1;
    for (Axis axis : axes) {
      whole *= Math.max(1, axis.extent / width);
    }
    // Slicing cells in x fits a run more tightly to a query, as far as the limit leaves room.
    double slices = Math.max(1, Math.min(MAX_SLICES, Math.floor(limit / whole)));
    for (Axis axis : axes) {
      double fitting = Math.floor(axis.extent / sideOf(axis, slices)) + (axis.periodic ? 0 : 1);
      axis.cells = fitting >= 1 ? (int) Math.min(fitting, limit) : 1;
    }
    while ((double) x.cells * y.cells * z.cells > limit) {
      Axis longest = z.cells >= Math.max(x.cells, y.cells) ? z : y.cells >= x.cells ? y : x;
      longest.cells -= Math.max(1, longest.cells / 4);
    }
    for (Axis axis : axes) {
      axis.cellsPerLength =
          Math.min(
              axis.periodic ? axis.cells / axis.period : 1 / sideOf(axis, slices),
              Double.MAX_VALUE);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private double sideOf(Axis axis, double slices) {
    return axis == x ? width / slices : width;
  }

  private double widthForDensity(int count) {
    double longest = Math.max(x.extent, Math.max(y.extent, z.extent));
    double volume = BODIES_PER_CELL / Math.max(count, 1);
    for (Axis axis : axes) {
      // A flat or thin group still has some thickness.
      volume *= Math.max(axis.extent, longest / Math.max(count, 1));
    }
    double side = axes.length == 3 ? StrictMath.cbrt(volume) : Math.sqrt(volume);
    return side > 0 && Double.isFinite(side) ? side : 1;
  }
}
