package throng.stats;

import throng.space.Bodies;
import throng.space.Vec;
import throng.space.VecSum;

/** How alike a crowd moves. Only directions count; a body at rest adds nothing but is counted. */
public final class Order {
  private Order() {}

  /** The length of the mean heading: 1 when all move the same way. NaN without bodies. */
  public static double polarization(Bodies bodies) {
    VecSum headings = new VecSum();
    for (int row = 0; row < bodies.count(); row++) {
      headings.add(direction(bodies, row));
    }
    return Math.min(1, headings.total().length() / bodies.count());
  }

  static Vec direction(Bodies bodies, int row) {
    Vec motion = bodies.motions().get(row);
    double square = motion.lengthSquared();
    // Unit headings are the usual case, and are spared the root.
    return motion.times(Math.abs(square - 1) < 1e-14 || square == 0 ? 1 : 1 / Math.sqrt(square));
  }
}
