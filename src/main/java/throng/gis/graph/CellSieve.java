package throng.gis.graph;

import java.util.Arrays;
import throng.gis.Segment;

/**
 * Picks the segments that can be the nearest for some point of a square cell. Not thread-safe.
 *
 * <p>The points that are nearer to a given road point than to a given segment form a convex set. So
 * a segment is out once a single road point, a witness, beats it at all four corners. This stays
 * sharp far from the roads, where a bound on the distance alone would keep a whole shoreline.
 */
final class CellSieve {
  private static final int CORNERS = 4;

  /** The corners and the middle; the road point nearest to each is a witness. */
  private static final int PROBES = CORNERS + 1;

  private final Segment[] segments;

  /** In square meters, far above any rounding error, so that ties and near ties stay in. */
  private final double margin;

  private final double[] probeX = new double[PROBES];
  private final double[] probeY = new double[PROBES];
  private final double[] candidateToCorner;
  private final double[] witnessToCorner = new double[PROBES * CORNERS];
  private final int[] kept;

  CellSieve(Segment[] segments, double windowSize) {
    this.segments = segments;
    margin = 1e-13 * windowSize * windowSize;
    candidateToCorner = new double[segments.length * CORNERS];
    kept = new int[segments.length];
  }

  /** Those of the candidates that the cell needs, in their order. */
  int[] sift(int[] candidates, double west, double south, double width) {
    for (int corner = 0; corner < CORNERS; corner++) {
      probeX[corner] = west + (corner & 1) * width;
      probeY[corner] = south + (corner >> 1) * width;
    }
    probeX[CORNERS] = west + width / 2;
    probeY[CORNERS] = south + width / 2;
    for (int probe = 0; probe < PROBES; probe++) {
      placeWitness(probe, measure(probe, candidates));
    }
    int count = 0;
    for (int i = 0; i < candidates.length; i++) {
      if (!isBeaten(i * CORNERS)) {
        kept[count++] = candidates[i];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Notes the candidates' squared distances from a corner, and returns the probe's nearest. */
  private Segment measure(int probe, int[] candidates) {
    int nearest = candidates[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < candidates.length; i++) {
      double squared = segments[candidates[i]].distanceSquared(probeX[probe], probeY[probe]);
      if (probe < CORNERS) {
        candidateToCorner[i * CORNERS + probe] = squared;
      }
      if (squared < least) {
        least = squared;
        nearest = candidates[i];
      }
    }
    return segments[nearest];
  }

  private void placeWitness(int probe, Segment nearest) {
    double along = nearest.along(probeX[probe], probeY[probe]);
    for (int corner = 0; corner < CORNERS; corner++) {
      double dx = nearest.xAt(along) - probeX[corner];
      double dy = nearest.yAt(along) - probeY[corner];
      witnessToCorner[probe * CORNERS + corner] = dx * dx + dy * dy + margin;
    }
  }

  private boolean isBeaten(int candidate) {
    for (int witness = witnessToCorner.length - CORNERS; witness >= 0; witness -= CORNERS) {
      if (witnessToCorner[witness] < candidateToCorner[candidate]
          && witnessToCorner[witness + 1] < candidateToCorner[candidate + 1]
          && witnessToCorner[witness + 2] < candidateToCorner[candidate + 2]
          && witnessToCorner[witness + 3] < candidateToCorner[candidate + 3]) {
        return true;
      }
    }
    return false;
  }
}
