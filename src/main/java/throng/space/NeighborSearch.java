package throng.space;

import throng.space.lanes.Term;

/**
 * Exact neighbor queries on sorted {@link Bodies}: the same sets as comparing {@link
 * Space#offset}'s squared length for every pair, for any radius and any box.
 *
 * <p>Sums add their terms in the order of the rows. A search keeps the answer to its last query and
 * allocates nothing once it has grown. Each thread needs its own.
 */
public final class NeighborSearch {
  /** For queries around a point that is no body. */
  public static final int NO_ROW = Integer.MAX_VALUE;

  private final Bodies bodies;
  private final Candidates candidates;
  final Shape shape = new Shape();
  private final Cone cone = new Cone();
  private final Ranking ranking;
  private int[] rows = new int[64];

  /** The squared distance of each body found. */
  private double[] squares = new double[64];

  private double[] weights = {};
  private int count;

  /** Whether the rows found are in the order of their distances, and not ascending. */
  private boolean ranked;

  private int[] ascendingRows = {};

  private double centerX;
  private double centerY;
  private double centerZ;
  private int skipped;
  private double usualNearestRadius;

  // The loops that fill these are methods apart from those that return them as a Vec, so that the
  // latter are always inlined and their results never allocated.
  double sumX;
  double sumY;
  double sumZ;

  /** Creates a search of these bodies, which must be sorted at each query. */
  public NeighborSearch(Bodies bodies) {
    this.bodies = bodies;
    candidates = new Candidates(bodies.grid);
    ranking = new Ranking(bodies);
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
    shape.closerThan(radius);
    find();
  }

  /** Finds the bodies at {@code radius} or closer. */
  public void upTo(double radius) {
    shape.upTo(radius);
    find();
  }

  /** Finds the bodies at {@code radius} or closer that are in a {@link FieldOfView}. */
  public void inSight(double radius, Vec heading, double halfAngle) {
    shape.inSight(radius, halfAngle);
    cone.aim(heading, halfAngle);
    find();
  }

  /**
   * Finds the bodies in a {@link FieldOfView} from {@code inner} up to but not including {@code
   * outer}. Those at the very center have no direction, and are left out.
   */
  public void inZone(double inner, double outer, Vec heading, double halfAngle) {
    shape.inZone(inner, outer, halfAngle);
    cone.aim(heading, halfAngle);
    find();
  }

  /** Finds the present {@link #shape} around the body in a row, looking along its motion. */
  void findAround(int row, boolean motionsAreHeadings) {
    around(row);
    if (shape.looking) {
      Vec motion = bodies.motions.get(row);
      cone.aim(motionsAreHeadings ? motion : motion.unit(), shape.halfAngle);
    }
    find();
  }

  private void find() {
    ranked = shape.rank > 0;
    if (ranked) {
      nearest(shape.rank);
    } else {
      scan(shape.radius, shape.least, shape.limit, shape.looking);
    }
  }

  /**
   * Finds the {@code wanted} nearest bodies, or all if there are fewer, nearest first. Ties go to
   * the lower index.
   */
  public void nearest(int wanted) {
    ranked = true;
    int needed = Math.min(wanted, bodies.count() - (skipped == NO_ROW ? 0 : 1));
    if (needed <= 0) {
      count = 0;
      return;
    }
    // Successive queries come from nearby rows, so the last answers are a good first guess.
    double width = bodies.grid.width;
    double radius = Math.max(1.35 * usualNearestRadius, width / 8);
    scan(radius, 0, radius * radius, false);
    while (count < needed && radius < Double.POSITIVE_INFINITY) {
      radius = candidates.count == bodies.count() ? Double.POSITIVE_INFINITY : 1.5 * radius;
      scan(radius, 0, radius * radius, false);
    }
    if (count > 0) {
      int kept = Math.min(needed, count);
      usualNearestRadius =
          (usualNearestRadius + Math.min(ranking.keep(rows, squares, count, kept), 4 * width)) / 2;
      count = kept;
    }
  }

  /** How many bodies the last query found. */
  public int count() {
    return count;
  }

  /** The row of the k-th body found. */
  public int row(int k) {
    return rows[checked(k)];
  }

  /** Returns the distance from the center to the k-th body found. */
  public double distance(int k) {
    return Math.sqrt(squares[checked(k)]);
  }

  private int checked(int k) {
    if (k >= count) {
      throw new IndexOutOfBoundsException("There is no neighbor " + k + " among " + count);
    }
    return k;
  }

  /** The shortest way from the center to the k-th body found. */
  public Vec offset(int k) {
    return offsetOf(row(k));
  }

  /** The sum of the motions of the bodies found. */
  public Vec sumOfMotions() {
    add(Term.MOTION);
    return new Vec(sumX, sumY, sumZ);
  }

  /** The sum of the shortest ways to the bodies found. */
  public Vec sumOfOffsets() {
    add(Term.OFFSET);
    return new Vec(sumX, sumY, sumZ);
  }

  /** The sum of the unit vectors toward the bodies found; one at the center adds nothing. */
  public Vec sumOfDirections() {
    add(Term.DIRECTION);
    return new Vec(sumX, sumY, sumZ);
  }

  /** Adds the terms in the order of their rows, as the SIMD lanes do. */
  void add(Term term) {
    int[] found = ranked ? inRowOrder() : rows;
    if (term == Term.MOTION) {
      addMotions(found);
    } else {
      addOffsets(found, term);
    }
  }

  private int[] inRowOrder() {
    if (ascendingRows.length < count) {
      ascendingRows = new int[rows.length];
    }
    Ranking.sortRows(rows, ascendingRows, count);
    return ascendingRows;
  }

  private void addMotions(int[] found) {
    Vectors motions = bodies.motions;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < count; k += bodies.grid.one) {
      int row = found[k];
      x += motions.x[row];
      y += motions.y[row];
      z += motions.spatial ? motions.z[row] : 0;
    }
    sumX = x;
    sumY = y;
    sumZ = z;
  }

  private void addOffsets(int[] found, Term term) {
    boolean weighted = term != Term.OFFSET;
    if (weighted) {
      weights = weights.length < count ? new double[squares.length] : weights;
      for (int k = 0; ranked && k < count; k++) {
        weights[k] = offsetOf(found[k]).lengthSquared();
      }
      if (term == Term.DIRECTION) {
        inverseRoots(ranked ? weights : squares, weights, count);
      } else {
        inverses(ranked ? weights : squares, weights, count);
      }
    }
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < count; k += bodies.grid.one) {
      Vec offset = offsetOf(found[k]);
      double weight = weighted ? weights[k] : 1;
      x += weight * offset.x();
      y += weight * offset.y();
      z += weight * offset.z();
    }
    sumX = x;
    sumY = y;
    sumZ = z;
  }

  /**
   * Apart, so that the JIT takes several roots at once. The tiny term keeps the inverse of 0
   * finite.
   */
  private static void inverseRoots(double[] in, double[] out, int count) {
    for (int k = 0; k < count; k++) {
      out[k] = 1 / Math.sqrt(in[k] + Double.MIN_NORMAL);
    }
  }

  private static void inverses(double[] in, double[] out, int count) {
    for (int k = 0; k < count; k++) {
      out[k] = 1 / (in[k] + Double.MIN_NORMAL);
    }
  }

  private Vec offsetOf(int row) {
    Vectors positions = bodies.positions;
    double x = positions.x[row] - centerX;
    double y = positions.y[row] - centerY;
    double z = positions.spatial ? positions.z[row] - centerZ : 0;
    if (candidates.acrossSeam) {
      Space space = bodies.space();
      x = Space.nearestImage(x, space.periodX);
      y = Space.nearestImage(y, space.periodY);
      z = Space.nearestImage(z, space.periodZ);
    }
    return new Vec(x, y, z);
  }

  /**
   * Finds the bodies whose squared distance is from {@code least} up to but not including {@code
   * limit}, and if {@code looking} only those in the cone.
   *
   * <p>No branch depends on a distance: each row is stored, and the cursor moves by a sign bit. The
   * method is too long to be inlined, and must stay so. The JIT would otherwise use up its budget
   * here, and leave the vectors of an agent's rule on the heap.
   */
  private void scan(double radius, double least, double limit, boolean looking) {
    if (looking && cone.isNarrow()) {
      candidates.inCone(centerX, centerY, centerZ, cone, radius, bodies.drift);
    } else {
      candidates.inBall(centerX, centerY, centerZ, radius + bodies.drift);
    }
    if (rows.length <= candidates.count) {
      rows = new int[2 * candidates.count];
      squares = new double[rows.length];
    }
    int[] found = rows;
    double[] foundSquares = squares;
    double[] xs = bodies.positions.x;
    double[] ys = bodies.positions.y;
    double[] zs = bodies.positions.z;
    boolean spatial = bodies.positions.spatial;
    boolean seam = candidates.acrossSeam;
    Space space = bodies.space();
    Vec center = new Vec(centerX, centerY, centerZ);
    Vec heading = new Vec(cone.x, cone.y, cone.z);
    double cosine = cone.cosine;
    int self = skipped;
    int cursor = 0;
    for (int k = 0, row = -1, end = candidates.count, one = bodies.grid.one; k < end; k += one) {
      row = candidates.row(k, row);
      double dx = xs[row] - center.x();
      double dy = ys[row] - center.y();
      double dz = spatial ? zs[row] - center.z() : 0;
      double square = Space.square(dx, seam, space.periodX) + Space.square(dy, seam, space.periodY);
      if (spatial) {
        square += Space.square(dz, seam, space.periodZ);
      }
      int wanted = highBits(square - limit) & -(row ^ self);
      if (looking) {
        double ahead = seam ? heading.dot(offsetOf(row)) : heading.dot(new Vec(dx, dy, dz));
        wanted &=
            ~(highBits(FieldOfView.visibility(ahead, square, cosine)) | highBits(square - least));
      }
      found[cursor] = row;
      foundSquares[cursor] = square;
      cursor += wanted >>> 31;
    }
    count = cursor;
  }

  private static int highBits(double number) {
    return (int) (Double.doubleToRawLongBits(number) >> 32);
  }
}
