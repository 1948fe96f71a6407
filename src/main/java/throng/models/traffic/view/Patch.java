package throng.models.traffic.view;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import throng.space.Vec;
import throng.views.Canvas;
import throng.views.Projection;
import throng.views.Projection.Spot;

/** A flat polygon of one color in the model's space. */
record Patch(List<Vec> corners, Color color) {
  /** A polygon is cut off at this depth, a little in front of the eye. */
  private static final double NEAREST = -3.5;

  void paint(Canvas canvas) {
    canvas.fill(outline(canvas.projection(), corners), color);
  }

  /** The part of a polygon that lies in front of the camera, in pixels. */
  static Path2D outline(Projection projection, List<Vec> corners) {
    Path2D path = new Path2D.Double();
    Vec last = corners.get(corners.size() - 1);
    double lastDepth = projection.of(last).depth();
    for (Vec corner : corners) {
      Spot spot = projection.of(corner);
      if ((spot.depth() > NEAREST) != (lastDepth > NEAREST)) {
        double share = (NEAREST - lastDepth) / (spot.depth() - lastDepth);
        extend(path, projection.of(last.plus(corner.minus(last).times(share))));
      }
      if (spot.depth() > NEAREST) {
        extend(path, spot);
      }
      last = corner;
      lastDepth = spot.depth();
    }
    if (path.getCurrentPoint() != null) {
      path.closePath();
    }
    return path;
  }

  private static void extend(Path2D path, Spot spot) {
    if (path.getCurrentPoint() == null) {
      path.moveTo(spot.x(), spot.y());
    } else {
      path.lineTo(spot.x(), spot.y());
    }
  }
}
