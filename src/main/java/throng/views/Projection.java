package throng.views;

import java.awt.geom.Point2D;
import throng.space.Vec;

/** The mapping between a model's space and pixels. */
public interface Projection {
  /**
   * Where a point appears.
   *
   * @param scale pixels per unit of length there; 0 for a point behind the camera
   * @param depth from -1 at the front of the scene to 1 at its back; 0 in a plan
   */
  record Spot(double x, double y, double scale, double depth) {

    /** Returns the pixel. */
    public Point2D point() {
      return new Point2D.Double(x, y);
    }
  }

  /** Returns where a point of the model's space appears. */
  Spot of(Vec point);

  /** The point under a pixel that is as far from the camera as {@code reference}. */
  Vec under(Point2D pixel, Vec reference);

  /** Pixels per unit of length in the middle of the scene. */
  double scaleAtCenter();

  /** Whether things differ in depth. */
  boolean hasDepth();
}
