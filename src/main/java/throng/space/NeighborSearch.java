package throng.space;

import java.util.Arrays;

/**
 * Exact neighbor queries on sorted {@link Bodies}: the same sets as comparing {@link
 * Space#offset}'s squared length for every pair, for any radius and any box.
 *
 * <p>A search keeps the answer to its last query and allocates nothing once it has grown. Each
 * thread needs its own.
 */
public final class NeighborSearch {
  /** For queries around a point that is no body. */
  public static final int NO_ROW = Integer.MAX_VALUE;

  /** Widens the cells that are searched by more than any rounding error. */
  private static final double MARGIN = 1e-12;

  private final Bodies bodies;
  private final Span spanX = new Span();
  private final Span spanY = new Span();
  private final Span spanZ = new Span();
  private int[] rows = new int[64];
  private double[] squares = new double[64];
  private int count;

  /**
   * The stride of the short loops. With a constant the JIT would unroll each into three loops,
   * whose exits cost more than a dozen rows do.
   */
  private int one = 1;

  private double centerX;
  private double centerY;
  private double centerZ;
  private int skipped;
  private boolean acrossSeam;
  private double lastNearestRadius;

  private double sumX;
  private double sumY;
  private double sumZ;

  /** The cells of one axis that a query touches. */
  private static final class Span {
    int first;
    int cells = 1;

    /** Returns whether distances along this axis may have to be taken across the seam. */
    boolean cover(CellGrid.Axis axis, double center, double radius) {
      double reach = radius + MARGIN * (radius + Math.abs(center) + axis.extent);
      double low = axis.scaled(center - reach);
      double high = axis.scaled(center + reach);
      if (low >= 0 && high < axis.cells) {
        first = (int) low;
        cells = (int) high - first + 1;
        return false;
      }
      low = Math.floor(low);
      high = Math.floor(high);
      boolean all = !(high - low + 1 < axis.cells);
      first = all ? 0 : axis.wrap(low);
      cells = all ? axis.cells : (int) (high - low) + 1;
      return axis.periodic;
    }
  }

  public NeighborSearch(Bodies bodies) {
    this.bodies = bodies;
  }

  /** Sets the wrapped point around which to search, and the row to leave out. */
  public NeighborSearch around(Vec center, int skippedRow) {
    centerX = center.x();
    centerY = center.y();
    centerZ = center.z();
    skipped = skippedRow;
    return this;
  }

  /** Searches around the body in a row, leaving it out. */
  public NeighborSearch around(int row) {
    return around(bodies.positions.get(row), row);
  }

  /** Finds the bodies strictly closer than {@code radius}. */
  public void closerThan(double radius) {
    scan(radius, radius * radius);
  }

  /** Finds the bodies at {@code radius} or closer. */
  public void upTo(double radius) {
    scan(radius, Math.nextUp(radius * radius));
  }

  /**
   * Finds the {@code wanted} nearest bodies, or all if there are fewer, nearest first. Ties go to
   * the lower index.
   */
  public void nearest(int wanted) {
    int needed = Math.min(wanted, bodies.count() - (skipped == NO_ROW ? 0 : 1));
    if (needed <= 0) {
      count = 0;
      return;
    }
    // Successive queries come from nearby rows, so the last answer is a good first guess.
    CellGrid grid = bodies.grid;
    double radius = Math.max(1.3 * lastNearestRadius, grid.width / 8);
    closerThan(radius);
    while (count < needed && radius < Double.POSITIVE_INFINITY) {
      boolean everyCell =
          spanX.cells == grid.x.cells && spanY.cells == grid.y.cells && spanZ.cells == grid.z.cells;
      radius = everyCell ? Double.POSITIVE_INFINITY : 1.6 * radius;
      closerThan(radius);
    }
    keepNearest(Math.min(needed, count));
    lastNearestRadius = count == 0 ? 0 : Math.min(Math.sqrt(squares[count - 1]), 4 * grid.width);
  }

  /** How many bodies the last query found. */
  public int count() {
    return count;
  }

  /** The row of the k-th body found. */
  public int row(int k) {
    if (k >= count) {
      throw new IndexOutOfBoundsException("There is no neighbor " + k + " among " + count);
    }
    return rows[k];
  }

  /** The shortest way from the center to the k-th body found. */
  public Vec offset(int k) {
    Vec plain = bodies.positions.get(row(k)).minus(new Vec(centerX, centerY, centerZ));
    Space space = bodies.space();
    double x = acrossSeam ? Space.nearestImage(plain.x(), space.periodX) : plain.x();
    double y = acrossSeam ? Space.nearestImage(plain.y(), space.periodY) : plain.y();
    double z = acrossSeam ? Space.nearestImage(plain.z(), space.periodZ) : plain.z();
    return new Vec(x, y, z);
  }

  /** The sum of the motions of the bodies found. */
  public Vec sumOfMotions() {
    // The loop is apart, so that this method is always inlined and its result never allocated.
    addMotions();
    return new Vec(sumX, sumY, sumZ);
  }

  private void addMotions() {
    Vectors motions = bodies.motions;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < count; k += one) {
      int row = rows[k];
      x += motions.x[row];
      y += motions.y[row];
      z += motions.spatial ? motions.z[row] : 0;
    }
    sumX = x;
    sumY = y;
    sumZ = z;
  }

  private void scan(double radius, double limit) {
    CellGrid grid = bodies.grid;
    double reach = radius + bodies.drift;
    boolean seam = spanX.cover(grid.x, centerX, reach);
    seam |= spanY.cover(grid.y, centerY, reach);
    if (bodies.positions.spatial) {
      seam |= spanZ.cover(grid.z, centerZ, reach);
    }
    acrossSeam = seam;
    int end = Math.min(spanX.first + spanX.cells, grid.x.cells);
    int beyondEnd = spanX.first + spanX.cells - end;
    count = 0;
    for (int layers = spanZ.cells, z = spanZ.first; layers > 0; layers -= one) {
      for (int lines = spanY.cells, y = spanY.first; lines > 0; ) {
        int together = Math.min(Math.min(3, lines), grid.y.cells - y);
        int line = (z * grid.y.cells + y) * grid.x.cells;
        gather(line + spanX.first, line + end, together, limit, seam);
        if (beyondEnd > 0) {
          gather(line, line + beyondEnd, together, limit, seam);
        }
        lines -= together;
        y = y + together == grid.y.cells ? 0 : y + together;
      }
      z = z + 1 == grid.z.cells ? 0 : z + 1;
    }
  }

  /**
   * Appends the close rows of a range of cells, and of the same range in up to two following lines.
   *
   * <p>Mispredicted branches would cost more than the arithmetic. So one loop serves all three
   * runs, jumping between them by masks, and every row is stored while the cursor advances by a
   * sign bit.
   */
  private void gather(int firstCell, int endCell, int lines, double limit, boolean seam) {
    int[] firstRow = bodies.grid.firstRow;
    int second = lines > 1 ? bodies.grid.x.cells : 0;
    int third = lines > 2 ? 2 * second : 0;
    int start = firstRow[firstCell];
    int inOne = firstRow[endCell] - start;
    int inTwo = inOne + (lines > 1 ? firstRow[endCell + second] - firstRow[firstCell + second] : 0);
    int inAll = inTwo + (lines > 2 ? firstRow[endCell + third] - firstRow[firstCell + third] : 0);
    int jumpToSecond = firstRow[firstCell + second] - firstRow[endCell];
    int jumpToThird = firstRow[firstCell + third] - firstRow[endCell + second];
    if (count + inAll >= rows.length) {
      rows = Arrays.copyOf(rows, 2 * (count + inAll));
    }
    int[] found = rows;
    int cursor = count;
    for (int k = 0; k < inAll; k += one) {
      int row =
          start + k + (jumpToSecond & ~((k - inOne) >> 31)) + (jumpToThird & ~((k - inTwo) >> 31));
      int close = (int) (Double.doubleToRawLongBits(distanceSquared(row, seam) - limit) >> 32);
      found[cursor] = row;
      cursor += (close & -(row ^ skipped)) >>> 31;
    }
    count = cursor;
  }

  private double distanceSquared(int row, boolean seam) {
    Vectors positions = bodies.positions;
    double dx = positions.x[row] - centerX;
    double dy = positions.y[row] - centerY;
    double dz = positions.spatial ? positions.z[row] - centerZ : 0;
    if (seam) {
      Space space = bodies.space();
      dx = Math.min(Math.abs(dx), space.periodX - Math.abs(dx));
      dy = Math.min(Math.abs(dy), space.periodY - Math.abs(dy));
      dz = positions.spatial ? Math.min(Math.abs(dz), space.periodZ - Math.abs(dz)) : 0;
    }
    return positions.spatial ? dx * dx + dy * dy + dz * dz : dx * dx + dy * dy;
  }

  /** An insertion sort that never holds more than the rows that are kept. */
  private void keepNearest(int kept) {
    if (squares.length < kept) {
      squares = new double[2 * kept];
    }
    int held = 0;
    for (int k = 0; k < count; k++) {
      int row = rows[k];
      double square = distanceSquared(row, true);
      if (held == kept && !precedes(square, row, kept - 1)) {
        continue;
      }
      int place = held < kept ? held++ : kept - 1;
      for (; place > 0 && precedes(square, row, place - 1); place--) {
        squares[place] = squares[place - 1];
        rows[place] = rows[place - 1];
      }
      squares[place] = square;
      rows[place] = row;
    }
    count = kept;
  }

  private boolean precedes(double square, int row, int place) {
    return square < squares[place]
        || (square == squares[place] && bodies.indices[row] < bodies.indices[rows[place]]);
  }
}
