package throng.space;

import java.util.Arrays;

/** The parts of walls that are within a given gap of each disc, ordered by row and then by part. */
final class WallList {
  int count;
  int[] rows = new int[16];
  WallPart[] parts = new WallPart[16];

  /** For each row, the distance from its center to the nearest wall when the list was built. */
  double[] clearance = {};

  void build(Bodies discs, double[] radii, Walls walls, double gap) {
    if (clearance.length < discs.count()) {
      clearance = new double[discs.count()];
    }
    count = 0;
    for (int row = 0; row < discs.count(); row++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (WallPart part : walls.parts) {
        double distance = part.distanceTo(discs.positions.x[row], discs.positions.y[row]);
        nearest = distance < nearest ? distance : nearest;
        if (distance <= radii[row] + gap) {
          add(row, part);
        }
      }
      clearance[row] = nearest;
    }
  }

  private void add(int row, WallPart part) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      parts = Arrays.copyOf(parts, 2 * count);
    }
    rows[count] = row;
    parts[count++] = part;
  }
}
