package throng.models.crowd.route;

import java.util.Arrays;
import throng.models.crowd.Grid;
import throng.space.Bodies;
import throng.space.Vec;

/** The density of a crowd as those who choose a way remember it: smoothed in space and in time. */
public final class QueueDensity {
  /** A person counts toward the density of a queue up to this far away, in meters. */
  private static final double QUEUE_BLUR = 1.25;

  /**
   * The share of the remembered density that each look replaces; forgetting slowly keeps crowds
   * from dithering.
   */
  private static final double QUEUE_UPDATE = 0.3;

  private QueueDensity() {}

  /**
   * Returns the people per m² in each cell, after one more look. At first, {@code remembered} is
   * empty.
   */
  public static double[] updated(double[] remembered, Grid grid, Bodies people) {
    double[] seen = Arrays.copyOf(remembered, grid.cells());
    Arrays.setAll(seen, cell -> (1 - QUEUE_UPDATE) * seen[cell]);
    double peak = QUEUE_UPDATE * 3 / (Math.PI * QUEUE_BLUR * QUEUE_BLUR);
    for (int row = 0; row < people.count(); row++) {
      Vec at = people.positions().get(row);
      grid.forCellsNear(
          at,
          QUEUE_BLUR,
          cell ->
              seen[cell] +=
                  peak * Math.max(0, 1 - grid.center(cell).minus(at).length() / QUEUE_BLUR));
    }
    return seen;
  }
}
