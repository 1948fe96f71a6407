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

  private double centerX;
  private double centerY;
  private double centerZ;
  private int skipped;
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
      double low = axis.unwrapped(center - reach);
      double high = axis.unwrapped(center + reach);
      if (low >= 0 && high < axis.cells) {
        first = (int) low;
        cells = (int) high - first + 1;
        return false;
      }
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
    return bodies.space().offset(new Vec(centerX, centerY, centerZ), bodies.positions.get(row(k)));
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
    for (int k = 0; k < count; k++) {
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
    int[] firstRow = grid.firstRow;
    int end = Math.min(spanX.first + spanX.cells, grid.x.cells);
    int beyondEnd = spanX.first + spanX.cells - end;
    count = 0;
    for (int k = 0, z = spanZ.first; k < spanZ.cells; k++, z = following(z, grid.z)) {
      for (int j = 0, y = spanY.first; j < spanY.cells; j++, y = following(y, grid.y)) {
        int line = (z * grid.y.cells + y) * grid.x.cells;
        gather(firstRow[line + spanX.first], firstRow[line + end], limit, seam);
        if (beyondEnd > 0) {
          gather(firstRow[line], firstRow[line + beyondEnd], limit, seam);
        }
      }
    }
  }

  private static int following(int cell, CellGrid.Axis axis) {
    return cell + 1 == axis.cells ? 0 : cell + 1;
  }

  /**
   * Appends the rows of a run that are close enough. Every row is stored and the cursor advances by
   * a sign bit, since a branch here is mispredicted a third of the time.
   */
  private void gather(int from, int to, double limit, boolean seam) {
    if (count + to - from >= rows.length) {
      rows = Arrays.copyOf(rows, 2 * (count + to - from));
    }
    int[] found = rows;
    int cursor = count;
    for (int row = from; row < to; row++) {
      int close = (int) (Double.doubleToRawLongBits(distanceSquared(row, seam) - limit) >>> 63);
      int other = -(row ^ skipped) >>> 31;
      found[cursor] = row;
      cursor += close & other;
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
