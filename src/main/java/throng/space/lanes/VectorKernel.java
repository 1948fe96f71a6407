package throng.space.lanes;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The template of all kernels. {@link Kernels} loads it once for each variant, whose flags are then
 * constants to the JIT.
 *
 * <p>Java 17 keeps the vectors in registers only with one loop to a method, explicit broadcasts, no
 * helper methods, and sums that start from memory.
 */
final class VectorKernel implements Kernel {
  /** With the property, a test can have Java emulate lanes that its processor lacks. */
  private static final int WIDTH =
      Math.min(
          Batch.MOST_LANES,
          Integer.getInteger("throng.lanes.width", DoubleVector.SPECIES_PREFERRED.length()));

  private static final VectorSpecies<Double> LANES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(Double.SIZE * WIDTH));
  private static final Variant VARIANT = variant();
  private static final boolean SPATIAL = VARIANT.spatial();
  private static final boolean SEAM = VARIANT.seam();
  private static final boolean LOOKING = VARIANT.looking();
  private static final boolean MOTIONS = VARIANT.term() == Term.MOTION;
  private static final boolean DIRECTIONS = VARIANT.term() == Term.DIRECTION;
  private static final boolean INVERSES = VARIANT.term() == Term.INVERSE_OFFSET;
  private static final boolean OFFSETS = DIRECTIONS || INVERSES || VARIANT.term() == Term.OFFSET;
  private static final int RANK = VARIANT.rank();

  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final double[] NUMBERS = {0, 1, 2, 3, 4, 5, 6, 7};
  private static final double[] ZEROS = new double[Batch.MOST_LANES];
  private static final double[] ALL_FAR = {FAR, FAR, FAR, FAR, FAR, FAR, FAR, FAR};

  private static Variant variant() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Variant.class);
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public int lanes() {
    return LANES.length();
  }

  @Override
  public void run(Batch batch, int row, double[] results) {
    double[] xs = batch.x;
    double[] ys = batch.y;
    double[] zs = batch.z;
    double[] us = batch.u;
    double[] vs = batch.v;
    double[] ws = batch.w;
    int[] jumps = batch.jumps;
    DoubleVector zero = DoubleVector.fromArray(LANES, ZEROS, 0);
    DoubleVector one = DoubleVector.broadcast(LANES, 1.0);
    DoubleVector own =
        DoubleVector.fromArray(LANES, NUMBERS, 0).add(DoubleVector.broadcast(LANES, (double) row));
    DoubleVector limit = DoubleVector.fromArray(LANES, results, Batch.LIMIT);
    DoubleVector x = DoubleVector.fromArray(LANES, xs, row);
    DoubleVector y = DoubleVector.fromArray(LANES, ys, row);
    DoubleVector z = SPATIAL ? DoubleVector.fromArray(LANES, zs, row) : zero;
    DoubleVector count = zero;
    DoubleVector sumX = zero;
    DoubleVector sumY = zero;
    DoubleVector sumZ = zero;
    // The smallest squared distances so far, from the rank-th down.
    DoubleVector far = DoubleVector.fromArray(LANES, ALL_FAR, 0);
    DoubleVector d0 = far;
    DoubleVector d1 = far;
    DoubleVector d2 = far;
    DoubleVector d3 = far;
    DoubleVector d4 = far;
    DoubleVector d5 = far;
    DoubleVector d6 = far;
    DoubleVector d7 = far;
    for (int k = 0, other = -1, end = batch.candidates, stride = batch.one; k < end; k += stride) {
      other += 1 + jumps[k];
      DoubleVector dx = DoubleVector.broadcast(LANES, xs[other]).sub(x);
      DoubleVector dy = DoubleVector.broadcast(LANES, ys[other]).sub(y);
      DoubleVector dz = SPATIAL ? DoubleVector.broadcast(LANES, zs[other]).sub(z) : zero;
      if (SEAM) {
        DoubleVector sideX = DoubleVector.broadcast(LANES, batch.periodX);
        DoubleVector twiceX = dx.add(dx);
        dx = dx.blend(dx.sub(sideX), sideX.lt(twiceX)).blend(dx.add(sideX), twiceX.lt(sideX.neg()));
        DoubleVector sideY = DoubleVector.broadcast(LANES, batch.periodY);
        DoubleVector twiceY = dy.add(dy);
        dy = dy.blend(dy.sub(sideY), sideY.lt(twiceY)).blend(dy.add(sideY), twiceY.lt(sideY.neg()));
      }
      if (SEAM && SPATIAL) {
        DoubleVector sideZ = DoubleVector.broadcast(LANES, batch.periodZ);
        DoubleVector twiceZ = dz.add(dz);
        dz = dz.blend(dz.sub(sideZ), sideZ.lt(twiceZ)).blend(dz.add(sideZ), twiceZ.lt(sideZ.neg()));
      }
      DoubleVector square = dx.mul(dx).add(dy.mul(dy));
      square = SPATIAL ? square.add(dz.mul(dz)) : square;
      VectorMask<Double> itself = own.eq(DoubleVector.broadcast(LANES, (double) other));
      if (RANK > 0) {
        // Each place takes the middle one of its own, the new one and the next nearer.
        DoubleVector s = square.blend(far, itself);
        d0 = d0.blend(s, s.lt(d0));
        if (RANK > 1) {
          VectorMask<Double> nearer = s.lt(d1);
          d0 = d0.blend(d1, nearer);
          d1 = d1.blend(s, nearer);
        }
        if (RANK > 2) {
          VectorMask<Double> nearer = s.lt(d2);
          d1 = d1.blend(d2, nearer);
          d2 = d2.blend(s, nearer);
        }
        if (RANK > 3) {
          VectorMask<Double> nearer = s.lt(d3);
          d2 = d2.blend(d3, nearer);
          d3 = d3.blend(s, nearer);
        }
        if (RANK > 4) {
          VectorMask<Double> nearer = s.lt(d4);
          d3 = d3.blend(d4, nearer);
          d4 = d4.blend(s, nearer);
        }
        if (RANK > 5) {
          VectorMask<Double> nearer = s.lt(d5);
          d4 = d4.blend(d5, nearer);
          d5 = d5.blend(s, nearer);
        }
        if (RANK > 6) {
          VectorMask<Double> nearer = s.lt(d6);
          d5 = d5.blend(d6, nearer);
          d6 = d6.blend(s, nearer);
        }
        if (RANK > 7) {
          VectorMask<Double> nearer = s.lt(d7);
          d6 = d6.blend(d7, nearer);
          d7 = d7.blend(s, nearer);
        }
        continue;
      }
      DoubleVector weight = zero.blend(one, square.lt(limit)).blend(zero, itself);
      if (LOOKING) {
        DoubleVector ahead =
            DoubleVector.fromArray(LANES, us, row)
                .mul(dx)
                .add(DoubleVector.fromArray(LANES, vs, row).mul(dy));
        ahead = SPATIAL ? ahead.add(DoubleVector.fromArray(LANES, ws, row).mul(dz)) : ahead;
        DoubleVector rim = square.mul(DoubleVector.broadcast(LANES, batch.signedCosineSquared));
        weight =
            weight
                .blend(zero, ahead.mul(ahead.abs()).lt(rim))
                .blend(zero, square.lt(DoubleVector.broadcast(LANES, batch.least)));
      }
      count = count.add(weight);
      if (DIRECTIONS || INVERSES) {
        DoubleVector nonzero = square.add(DoubleVector.broadcast(LANES, Double.MIN_NORMAL));
        weight = weight.div(DIRECTIONS ? nonzero.sqrt() : nonzero);
      }
      if (OFFSETS || MOTIONS) {
        sumX = sumX.add(weight.mul(OFFSETS ? dx : DoubleVector.broadcast(LANES, us[other])));
        sumY = sumY.add(weight.mul(OFFSETS ? dy : DoubleVector.broadcast(LANES, vs[other])));
        if (SPATIAL) {
          sumZ = sumZ.add(weight.mul(OFFSETS ? dz : DoubleVector.broadcast(LANES, ws[other])));
        }
      }
    }
    count.intoArray(results, Batch.COUNT);
    sumX.intoArray(results, Batch.X);
    sumY.intoArray(results, Batch.Y);
    sumZ.intoArray(results, Batch.Z);
    if (RANK > 0) {
      d0.intoArray(results, Batch.LIMIT);
    }
  }
}
