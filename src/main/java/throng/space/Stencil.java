package throng.space;

import java.util.Arrays;
import throng.space.lanes.Batch;

/**
 * The cells around a stretch of one line that can hold its bodies' neighbors within a radius. Their
 * rows are listed in ascending order, which is the order of every sum.
 */
final class Stencil {
  /** With fewer rows than this for each of its lines, listing costs more than it saves. */
  private static final int ROWS_PER_LINE = 8;

  private final CellGrid grid;
  private int linesY;
  private int linesZ;
  private int widestInX;

  /** For each distance in lines, z by y: how many cells it reaches in x, or -1. */
  private int[] reachInX = {};

  /** Whether every row is taken as a candidate. */
  boolean takesAll;

  private int nextRow;

  Stencil(CellGrid grid) {
    this.grid = grid;
  }

  /** It holds until the next sort. */
  void fit(double radius, int rows) {
    linesY = across(grid.y, radius);
    linesZ = grid.isSpatial() ? across(grid.z, radius) : 0;
    widestInX = across(grid.x, radius);
    takesAll =
        rows
            < ROWS_PER_LINE
                * Math.min(2.0 * linesY + 1, grid.y.cells)
                * Math.min(2.0 * linesZ + 1, grid.z.cells);
    if (takesAll) {
      return;
    }
    int size = (linesY + 1) * (linesZ + 1);
    reachInX = reachInX.length < size ? new int[size] : reachInX;
    for (int z = 0; z <= linesZ; z++) {
      for (int y = 0; y <= linesY; y++) {
        double side = gap(grid.y, y);
        double height = gap(grid.z, z);
        double ample = radius + grid.x.slack(radius);
        double square = ample * ample - side * side - height * height;
        reachInX[z * (linesY + 1) + y] =
            square < 0 ? -1 : Math.min(widestInX, across(grid.x, Math.sqrt(square)));
      }
    }
  }

  private static int across(CellGrid.Axis axis, double distance) {
    double cells = axis.cellsAcross(distance);
    return cells < axis.cells ? (int) cells : axis.cells;
  }

  /** Two bodies that are so many cells apart are no nearer than this. */
  private static double gap(CellGrid.Axis axis, int cells) {
    return cells <= 1 ? 0 : Math.max(0, (cells - 1) / axis.cellsPerLength - axis.slack(0));
  }

  /** Whether a neighbor of those cells can lie across a seam. */
  boolean meetsSeam(int lowX, int highX, int y, int z) {
    return takesAll
        ? grid.x.periodic || grid.y.periodic || grid.z.periodic
        : meetsSeam(grid.x, lowX - widestInX, highX + widestInX)
            || meetsSeam(grid.y, y - linesY, y + linesY)
            || meetsSeam(grid.z, z - linesZ, z + linesZ);
  }

  private static boolean meetsSeam(CellGrid.Axis axis, int low, int high) {
    return axis.periodic && (low < 0 || high >= axis.cells);
  }

  /** Lists the candidates of the cells {@code lowX} to {@code highX} of a line. */
  void list(int lowX, int highX, int y, int z, int rows, Batch batch) {
    Arrays.fill(batch.jumps, 0, (batch.candidates | 63) + 1, 0);
    batch.candidates = 0;
    nextRow = 0;
    if (takesAll) {
      add(0, rows, batch);
    } else if (linesZ == 0
        && linesY == 1
        && y >= 1
        && y + 1 < grid.y.cells
        && lowX >= widestInX
        && highX + widestInX < grid.x.cells) {
      listThreeRuns(
          (z * grid.y.cells + y) * grid.x.cells, lowX - widestInX, highX + widestInX + 1, batch);
    } else if (z >= linesZ
        && z + linesZ < grid.z.cells
        && y >= linesY
        && y + linesY < grid.y.cells) {
      for (int layer = z - linesZ; layer <= z + linesZ; layer += grid.one) {
        int reaches = Math.abs(layer - z) * (linesY + 1);
        for (int line = y - linesY; line <= y + linesY; line += grid.one) {
          addLine(
              layer * grid.y.cells + line,
              lowX,
              highX,
              reachInX[reaches + Math.abs(line - y)],
              batch);
        }
      }
    } else {
      listAtEdge(lowX, highX, y, z, batch);
    }
  }

  /** The usual case in the plane, without a loop. */
  private void listThreeRuns(int line, int from, int to, Batch batch) {
    int[] firstRow = grid.firstRow;
    int cells = grid.x.cells;
    add(firstRow[line - cells + from], firstRow[line - cells + to], batch);
    add(firstRow[line + from], firstRow[line + to], batch);
    add(firstRow[line + cells + from], firstRow[line + cells + to], batch);
  }

  private void listAtEdge(int lowX, int highX, int y, int z, Batch batch) {
    for (int layer = next(grid.z, z, linesZ, -1);
        layer >= 0;
        layer = next(grid.z, z, linesZ, layer)) {
      int reaches = apart(grid.z, layer, z) * (linesY + 1);
      for (int line = next(grid.y, y, linesY, -1);
          line >= 0;
          line = next(grid.y, y, linesY, line)) {
        addLine(
            layer * grid.y.cells + line,
            lowX,
            highX,
            reachInX[reaches + apart(grid.y, line, y)],
            batch);
      }
    }
  }

  private static int apart(CellGrid.Axis axis, int one, int other) {
    int direct = Math.abs(one - other);
    return axis.straight ? direct : Math.min(direct, axis.cells - direct);
  }

  /** The first cell after {@code last} that is at most {@code reach} from the center; or -1. */
  private static int next(CellGrid.Axis axis, int center, int reach, int last) {
    int cell = last + 1;
    if (cell < axis.cells && apart(axis, cell, center) > reach) {
      cell =
          cell < center ? center - reach : axis.straight ? axis.cells : center - reach + axis.cells;
    }
    return cell < axis.cells ? cell : -1;
  }

  private void addLine(int line, int lowX, int highX, int reach, Batch batch) {
    if (reach < 0) {
      return;
    }
    int[] firstRow = grid.firstRow;
    int cells = grid.x.cells;
    int start = line * cells;
    int from = lowX - reach;
    int to = highX + reach + 1;
    if (grid.x.straight || (from >= 0 && to <= cells)) {
      add(firstRow[start + Math.max(from, 0)], firstRow[start + Math.min(to, cells)], batch);
    } else if (to - from >= cells) {
      add(firstRow[start], firstRow[start + cells], batch);
    } else {
      add(firstRow[start], firstRow[start + (from < 0 ? to : to - cells)], batch);
      add(firstRow[start + (from < 0 ? from + cells : from)], firstRow[start + cells], batch);
    }
  }

  private void add(int from, int to, Batch batch) {
    int count = batch.candidates;
    if (count + to - from >= batch.jumps.length) {
      batch.jumps = Arrays.copyOf(batch.jumps, 2 * (count + to - from | 63) + 2);
    }
    batch.jumps[count] += from - nextRow;
    batch.candidates = count + to - from;
    nextRow = to;
  }
}
