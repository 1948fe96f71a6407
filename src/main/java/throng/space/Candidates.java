package throng.space;

import java.util.Arrays;

/**
 * The rows in the cells that a query touches, in ascending order. They come in runs, one for each
 * line of cells. A loop for each run would cost a mispredicted branch each, more than its
 * arithmetic, so the runs are written as the jumps from each candidate's row to the next, for one
 * loop to follow.
 */
final class Candidates {
  /** From this many lines on, it pays to cut each to its chord of the ball. */
  private static final int MANY_LINES = 20;

  /** How many rows lie between a candidate and the one before it; 0 where not in use. */
  private int[] jumps = new int[64];

  /** The usual query in the plane has at most three runs, whose jumps are quicker kept here. */
  private boolean fewRuns;

  private int firstRow;
  private int inFirstRun;
  private int inTwoRuns;
  private int jumpToSecond;
  private int jumpToThird;

  int count;

  /** Whether distances may have to be taken across the seam of a periodic box. */
  boolean acrossSeam;

  private final CellGrid grid;
  private final Span x;
  private final Span y;
  private final Span z;
  private int nextRow;

  /** The cells of one axis that a query touches. */
  private static final class Span {
    final CellGrid.Axis axis;
    int first;
    int cells = 1;

    Span(CellGrid.Axis axis) {
      this.axis = axis;
    }

    /** Returns whether the shortest way into the span may cross a seam. */
    boolean cover(double center, double below, double above) {
      double slack = axis.slack(below + above + Math.abs(center));
      double low = axis.scaled(center - below - slack);
      double high = axis.scaled(center + above + slack);
      if (low >= 0 && high < axis.cells) {
        first = (int) low;
        cells = (int) high - first + 1;
        // A cone can reach farther than half the period without leaving the box.
        return 2 * (below + slack) > axis.period || 2 * (above + slack) > axis.period;
      }
      coverEnds(low, high);
      return axis.periodic;
    }

    private void coverEnds(double from, double to) {
      double last = axis.extent * axis.cellsPerLength;
      double low = Math.floor(axis.periodic || from > 0 ? from : 0);
      double high = Math.floor(axis.periodic || to < last ? to : last);
      boolean all = !(high - low + 1 < axis.cells);
      first = all ? 0 : axis.wrap(low);
      cells = all ? axis.cells : (int) Math.max(0, high - low + 1);
    }

    /** The n-th lowest of its cells, which may wrap around the axis. */
    int ascending(int n) {
      int wrapped = Math.max(0, first + cells - axis.cells);
      return n < wrapped ? n : first + n - wrapped;
    }

    /** No point of a cell is nearer to a coordinate than this. */
    double gap(int cell, double center) {
      double inCells = Math.abs(axis.scaled(center) - (cell + 0.5)) - 0.5;
      return Math.max(0, inCells / axis.cellsPerLength - axis.slack(Math.abs(center)));
    }
  }

  Candidates(CellGrid grid) {
    this.grid = grid;
    x = new Span(grid.x);
    y = new Span(grid.y);
    z = new Span(grid.z);
  }

  /** Lists at least all rows that were sorted within {@code reach} of the center. */
  void inBall(double centerX, double centerY, double centerZ, double reach) {
    acrossSeam = x.cover(centerX, reach, reach);
    acrossSeam |= y.cover(centerY, reach, reach);
    if (grid.isSpatial()) {
      acrossSeam |= z.cover(centerZ, reach, reach);
    }
    fewRuns =
        z.cells == 1
            && y.cells > 0
            && y.cells <= 3
            && y.first + y.cells <= grid.y.cells
            && x.first + x.cells <= grid.x.cells;
    if (fewRuns) {
      listFewRuns();
    } else if (y.cells * z.cells >= MANY_LINES && grid.isStraight()) {
      listChords(centerX, centerY, centerZ, reach);
    } else {
      listBox();
    }
  }

  /** Lists at least those in a cone of that radius, had they been sorted {@code drift} away. */
  void inCone(double tipX, double tipY, double tipZ, Cone cone, double radius, double drift) {
    acrossSeam =
        x.cover(tipX, radius * cone.extent(-cone.x) + drift, radius * cone.extent(cone.x) + drift);
    acrossSeam |=
        y.cover(tipY, radius * cone.extent(-cone.y) + drift, radius * cone.extent(cone.y) + drift);
    if (grid.isSpatial()) {
      acrossSeam |=
          z.cover(
              tipZ, radius * cone.extent(-cone.z) + drift, radius * cone.extent(cone.z) + drift);
    }
    fewRuns = false;
    listBox();
  }

  private void listFewRuns() {
    int[] rows = grid.firstRow;
    int first = (z.first * grid.y.cells + y.first) * grid.x.cells + x.first;
    int second = y.cells > 1 ? first + grid.x.cells : first;
    int third = y.cells > 2 ? second + grid.x.cells : second;
    firstRow = rows[first];
    inFirstRun = rows[first + x.cells] - firstRow;
    inTwoRuns = inFirstRun + (y.cells > 1 ? rows[second + x.cells] - rows[second] : 0);
    count = inTwoRuns + (y.cells > 2 ? rows[third + x.cells] - rows[third] : 0);
    jumpToSecond = rows[second] - rows[first + x.cells];
    jumpToThird = rows[third] - rows[second + x.cells];
  }

  /** The row of candidate k. Each must be asked for once and in order, the first after row -1. */
  int row(int k, int rowBefore) {
    if (!fewRuns) {
      int jump = jumps[k];
      jumps[k] = 0;
      return rowBefore + 1 + jump;
    }
    return firstRow
        + k
        + (jumpToSecond & ~((k - inFirstRun) >> 31))
        + (jumpToThird & ~((k - inTwoRuns) >> 31));
  }

  private void listBox() {
    count = 0;
    nextRow = 0;
    int end = Math.min(x.first + x.cells, grid.x.cells);
    int beyondEnd = x.first + x.cells - end;
    for (int layer = 0; layer < z.cells; layer += grid.one) {
      for (int line = 0; line < y.cells; line += grid.one) {
        int start = (z.ascending(layer) * grid.y.cells + y.ascending(line)) * grid.x.cells;
        if (beyondEnd > 0) {
          addCells(start, start + beyondEnd);
        }
        addCells(start + x.first, start + end);
      }
    }
    jumps[count] = 0;
  }

  private void listChords(double centerX, double centerY, double centerZ, double reach) {
    count = 0;
    nextRow = 0;
    double ample = reach + grid.x.slack(reach);
    for (int layer = z.first; layer < z.first + z.cells; layer += grid.one) {
      double height = grid.isSpatial() ? z.gap(layer, centerZ) : 0;
      for (int line = y.first; line < y.first + y.cells; line += grid.one) {
        double side = y.gap(line, centerY);
        double square = ample * ample - height * height - side * side;
        if (!(square < 0)) {
          double halfChord = square < Double.POSITIVE_INFINITY ? Math.sqrt(square) : reach;
          x.cover(centerX, halfChord, halfChord);
          int start = (layer * grid.y.cells + line) * grid.x.cells + x.first;
          addCells(start, start + x.cells);
        }
      }
    }
    jumps[count] = 0;
  }

  private void addCells(int first, int end) {
    int from = grid.firstRow[first];
    int to = grid.firstRow[end];
    if (count + to - from >= jumps.length) {
      jumps = Arrays.copyOf(jumps, 2 * (count + to - from));
    }
    jumps[count] += from - nextRow;
    count += to - from;
    nextRow = to;
  }
}
