package throng.space;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import throng.space.lanes.Batch;
import throng.space.lanes.Kernel;
import throng.space.lanes.Kernels;
import throng.space.lanes.Term;
import throng.space.lanes.Variant;

/**
 * One sum that the bodies ask for in turn, each around itself. When one asks, the sums of the next
 * few rows are made with it, since they will probably ask the same.
 */
final class LaneSite {
  /** Queries to leave to the scalar search before the lanes are tried again. */
  private static final int PAUSE = 512;

  /** A sum is made in lanes only when it has been asked for this often. */
  private static final int PROBATION = 2;

  // The nearest are sought within radii that grow by a factor of √2; that of a cell is in the
  // middle.
  private static final int LEVELS = 13;
  private static final int LEVEL_OF_CELL = 5;
  private static final double[] RADIUS_IN_CELLS = new double[LEVELS];

  static {
    Arrays.setAll(
        RADIUS_IN_CELLS, level -> 0.999 * StrictMath.pow(2, (level - LEVEL_OF_CELL) / 2.0));
  }

  private final Bodies bodies;
  private final CellGrid grid;
  private final Batch batch;
  final Shape shape = new Shape();
  Term term = Term.COUNT;
  final double[] results = new double[Batch.LENGTH];

  /** The rows whose results it holds. */
  int from;

  private int to;
  private long round = -1;
  int pause;

  private final Stencil[] stencils = new Stencil[LEVELS];
  private final long[] fittedIn = new long[LEVELS];
  private int level;

  /** Whether the rows in hand can have neighbors across a seam. */
  private boolean seam;

  /** For sums and for ranks, each away from a seam and at one. */
  private final Kernels.@Nullable Demand[] demands = new Kernels.Demand[4];

  LaneSite(Bodies bodies, Batch batch) {
    this.bodies = bodies;
    this.batch = batch;
    grid = bodies.grid;
    Arrays.setAll(stencils, any -> new Stencil(grid));
  }

  void take(Shape wanted, Term wantedTerm) {
    shape.copy(wanted);
    term = wantedTerm;
    pause = PROBATION;
    round = -1;
  }

  void pause() {
    pause = PAUSE;
    to = from;
  }

  /** Returns whether the results have the sum of that row. */
  boolean holds(int row) {
    return row >= from && row < to && round == bodies.round;
  }

  /** Makes the sums from that row on. Returns false if the scalar search must serve it. */
  boolean make(int row) {
    if (pause > 0) {
      pause--;
      return false;
    }
    if (round != bodies.round) {
      beginRound();
    }
    from = row;
    to = row;
    Vectors positions = bodies.positions;
    int y = grid.y.cell(positions.y[row]);
    int z = positions.spatial ? grid.z.cell(positions.z[row]) : 0;
    int lineEnd = grid.firstRow[(z * grid.y.cells + y + 1) * grid.x.cells];
    if (shape.rank == 0) {
      return run(stencils[0], lineEnd, y, z, false) || giveWay();
    }
    return makeNearest(lineEnd, y, z) || giveWay();
  }

  private boolean giveWay() {
    to = from;
    return false;
  }

  private void beginRound() {
    if (round < 0) {
      Arrays.fill(demands, null);
      level = LEVEL_OF_CELL;
    }
    round = bodies.round;
    Arrays.fill(fittedIn, -1);
    if (shape.rank == 0) {
      stencils[0].fit(shape.radius, bodies.count());
      Arrays.fill(results, Batch.LIMIT, Batch.LENGTH, shape.limit);
    }
  }

  /** Lists the candidates of the rows in hand, and runs a kernel on them if that is ready. */
  private boolean run(Stencil stencil, int lineEnd, int y, int z, boolean ranking) {
    double[] xs = bodies.positions.x;
    to = Math.min(from + Kernels.width(), stencil.takesAll ? bodies.count() : lineEnd);
    int lowX = grid.x.cell(xs[from]);
    int highX = grid.x.cell(xs[to - 1]);
    stencil.list(lowX, highX, y, z, bodies.count(), batch);
    return runKernel(stencil.meetsSeam(lowX, highX, y, z), ranking);
  }

  private boolean runKernel(boolean atSeam, boolean ranking) {
    seam = atSeam;
    Kernels.Demand demand = demand(ranking);
    Kernel kernel = demand.kernel();
    if (kernel == null) {
      // Once one kernel is ready, the next rows may have theirs.
      pause = Kernels.width() > 1 && atSeam ? 0 : PAUSE / 8;
      demand.addWork((1L + pause) * batch.candidates);
      return false;
    }
    batch.least = shape.least;
    batch.signedCosineSquared = shape.cosine() * Math.abs(shape.cosine());
    kernel.run(batch, from, results);
    return true;
  }

  private Kernels.Demand demand(boolean ranking) {
    int place = (ranking ? 2 : 0) + (seam ? 1 : 0);
    Kernels.Demand demand = demands[place];
    if (demand == null) {
      demand =
          Kernels.demandFor(
              new Variant(
                  ranking ? Term.COUNT : term,
                  grid.isSpatial(),
                  seam,
                  shape.looking,
                  ranking ? shape.rank : 0));
      demands[place] = demand;
    }
    return demand;
  }

  /** Finds how far each lane's last neighbor is, and then sums up to there. */
  private boolean makeNearest(int lineEnd, int y, int z) {
    while (true) {
      Stencil stencil = stencils[level];
      double radius = radiusAt(level);
      if (fittedIn[level] != round) {
        stencil.fit(radius, bodies.count());
        fittedIn[level] = round;
      }
      if (!run(stencil, lineEnd, y, z, true)) {
        // The kernel for the sums should be ready as soon.
        demand(false).addWork((1L + pause) * batch.candidates);
        return false;
      }
      double farthest = 0;
      for (int lane = 0; lane < to - from; lane++) {
        double square = results[Batch.LIMIT + lane];
        farthest = square > farthest ? square : farthest;
        results[Batch.LIMIT + lane] = Math.nextUp(square);
      }
      if (farthest < radius * radius || stencil.takesAll) {
        double lower = radiusAt(Math.max(0, level - 1));
        level -= level > 0 && 1.3 * farthest < lower * lower ? 1 : 0;
        return runKernel(seam, false);
      }
      if (level == LEVELS - 1) {
        return false;
      }
      level++;
    }
  }

  private double radiusAt(int someLevel) {
    return RADIUS_IN_CELLS[someLevel] * grid.width;
  }
}
