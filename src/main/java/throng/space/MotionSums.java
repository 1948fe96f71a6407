package throng.space;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * For each body, the number of others closer than the reach by which the rows were sorted, and the
 * sum of their motions. Each pair is looked at once and serves both sides, and no list is made, so
 * this costs about half as much as a {@link NeighborSearch} for everybody.
 *
 * <p>The sums are made for one <i>slab</i> at a time: a line of cells in the plane, a layer in
 * space. Going through the rows in order is quickest, but any order gives the same bits. Each
 * thread needs its own. The motions must be finite.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class MotionSums {

  // A body's record: its position, its motion, the sum of motions, and the count.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int U = 2;
  private static final int V = 3;
  private static final int SUM_U = 4;
  private static final int SUM_V = 5;
  private static final int COUNT = 6;
  private static final int Z = 7;
  private static final int W = 8;
  private static final int SUM_W = 9;

  private static final int NONE = -1;
  private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

  private final Bodies bodies;
  private final CellGrid grid;
  private final boolean spatial;
  private final int stride;

  /** Two halves, each for one slab. In one array they cost the loop few registers and checks. */
  private double[] records = {};

  private Slab present = new Slab();
  private Slab next = new Slab();
  private long round = -1;
  private double limit;

  private static final class Slab {
    int number = -1;
    int from;
    int to;

    /** Where in the records its first row is. */
    int start;
  }

  public MotionSums(Bodies bodies) {
    this.bodies = bodies;
    grid = bodies.grid;
    spatial = grid.isSpatial();
    stride = spatial ? SUM_W + 1 : COUNT + 1;
  }

  /** Whether the sums can be had for that radius. They hold until a position or motion changes. */
  public boolean serves(double radius) {
    return radius == grid.adjacentWithin && (bodies.isFrozen() || bodies.isSorted());
  }

  public int count(int row) {
    int place = find(row);
    return (int) records[place + COUNT];
  }

  public Vec sum(int row) {
    int place = find(row);
    double z = spatial ? records[place + SUM_W] : 0;
    return new Vec(records[place + SUM_U], records[place + SUM_V], z);
  }

  private int find(int row) {
    if (row < present.from || row >= present.to || round != bodies.round) {
      turnTo(row);
    }
    return place(present, row);
  }

  private int place(Slab slab, int row) {
    return slab.start + stride * (row - slab.from);
  }

  /** A slab gets its terms first from the one before it, then from its own rows and the next's. */
  private void turnTo(int row) {
    CellGrid.Axis across = spatial ? grid.z : grid.y;
    int number = across.cell(bodies.positions.get(row, spatial ? 2 : 1));
    if (next.number != number || round != bodies.round) {
      round = bodies.round;
      limit = grid.adjacentWithin * grid.adjacentWithin;
      load(across.wrap(number - 1));
      load(number);
      meet(false);
    }
    load(across.wrap(number + 1));
    meet(true);
  }

  /** Makes a slab the next, and the next the present. */
  private void load(int number) {
    Slab slab = present;
    present = next;
    next = slab;
    int cells = grid.x.cells * (spatial ? grid.y.cells : 1);
    slab.number = number;
    slab.from = grid.firstRow[number * cells];
    slab.to = grid.firstRow[(number + 1) * cells];
    int length = Math.multiplyExact(stride, slab.to - slab.from);
    slab.start = length <= present.start ? 0 : place(present, present.to);
    if (records.length < slab.start + length) {
      records = Arrays.copyOf(records, Math.addExact(slab.start, length + length / 2));
    }
    Vectors positions = bodies.positions;
    Vectors motions = bodies.motions;
    double[] record = records;
    for (int row = slab.from, at = slab.start; row < slab.to; row++, at += stride) {
      record[at + COUNT] = 0;
      record[at + X] = positions.x[row];
      record[at + Y] = positions.y[row];
      record[at + U] = motions.x[row];
      record[at + V] = motions.y[row];
      record[at + SUM_U] = 0;
      record[at + SUM_V] = 0;
      if (spatial) {
        record[at + Z] = positions.z[row];
        record[at + W] = motions.z[row];
        record[at + SUM_W] = 0;
      }
    }
  }

  /** Lets the present slab's rows meet those of the next, and perhaps each other. */
  private void meet(boolean eachOther) {
    int lines = spatial ? grid.y.cells : 1;
    for (int y = 0; y < lines; y++) {
      int line = present.number * lines + y;
      boolean seam = next.number == 0 || (spatial && (y == 0 || y + 1 == lines));
      int ahead = next.number * lines;
      meetLines(line, eachOther ? line : NONE, ahead + y, seam);
      if (spatial) {
        meetLines(line, ahead + grid.y.wrap(y - 1), ahead + grid.y.wrap(y + 1), seam);
        if (eachOther) {
          meetLines(line, NONE, line - y + grid.y.wrap(y + 1), seam);
        }
      }
    }
  }

  /** Lets the rows of a line meet those of two lines; the first may be the line itself, or none. */
  private void meetLines(int line, int firstLine, int secondLine, boolean seam) {
    int[] firstRow = grid.firstRow;
    int cells = grid.x.cells;
    int reach = grid.adjacentCellsInX;
    int first = (firstLine == NONE ? line : firstLine) * cells;
    int second = secondLine * cells;
    int firstZero = placeOfRowZero(first / cells);
    int secondZero = placeOfRowZero(secondLine);
    int size = stride;
    for (int row = firstRow[line * cells], last = firstRow[(line + 1) * cells];
        row < last;
        row += grid.one) {
      int own = place(present, row);
      int cell = grid.x.cell(records[own + X]);
      int low = Math.max(cell - reach, 0);
      int high = Math.min(cell + reach + 1, cells);
      int to = firstRow[first + high];
      int from = firstLine == line ? row + 1 : firstLine == NONE ? to : firstRow[first + low];
      pair(
          own,
          firstZero + size * from,
          firstZero + size * to,
          secondZero + size * firstRow[second + low],
          secondZero + size * firstRow[second + high],
          seam);
      if (high - low <= 2 * reach) {
        boolean left = cell < reach;
        low = left ? cells + cell - reach : 0;
        high = left ? cells : cell + reach + 1 - cells;
        to = firstRow[first + high];
        from = firstLine == NONE || (firstLine == line && left) ? to : firstRow[first + low];
        pair(
            own,
            firstZero + size * from,
            firstZero + size * to,
            secondZero + size * firstRow[second + low],
            secondZero + size * firstRow[second + high],
            true);
      }
    }
  }

  private int placeOfRowZero(int line) {
    return place((spatial ? line / grid.y.cells : line) == present.number ? present : next, 0);
  }

  /** Adds a body's motion to the close ones of two runs of records, and theirs to it. */
  private void pair(int own, int from, int to, int secondFrom, int secondTo, boolean seam) {
    double[] record = records;
    Space space = bodies.space();
    double x = record[own + X];
    double y = record[own + Y];
    double z = spatial ? record[own + Z] : 0;
    double u = record[own + U];
    double v = record[own + V];
    double w = spatial ? record[own + W] : 0;
    double sumU = 0;
    double sumV = 0;
    double sumW = 0;
    double count = 0;
    double bound = limit;
    int jump = secondFrom - to;
    for (int k = from - to, end = secondTo - secondFrom; k < end; k += stride) {
      // Masks stand in for the branches that could not be predicted.
      int at = secondFrom + k - (jump & (k >> 31));
      double square =
          Space.square(record[at + X] - x, seam, space.periodX)
              + Space.square(record[at + Y] - y, seam, space.periodY);
      if (spatial) {
        square += Space.square(record[at + Z] - z, seam, space.periodZ);
      }
      double close =
          Double.longBitsToDouble(BITS_OF_ONE & (Double.doubleToRawLongBits(square - bound) >> 63));
      record[at + COUNT] += close;
      record[at + SUM_U] += close * u;
      record[at + SUM_V] += close * v;
      count += close;
      sumU += close * record[at + U];
      sumV += close * record[at + V];
      if (spatial) {
        record[at + SUM_W] += close * w;
        sumW += close * record[at + W];
      }
    }
    record[own + COUNT] += count;
    record[own + SUM_U] += sumU;
    record[own + SUM_V] += sumV;
    if (spatial) {
      record[own + SUM_W] += sumW;
    }
  }
}
