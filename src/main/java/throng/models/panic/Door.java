package throng.models.panic;

import throng.space.Vec;

/**
 * An opening in a wall that runs along y.
 *
 * @param low the y of its lower post
 * @param high the y of its upper post
 * @param outward 1 if the way out is along +x, else -1
 */
record Door(double x, double low, double high, int outward) {
  Vec midpoint() {
    return new Vec(x, (low + high) / 2);
  }

  /** The nearest of its points through which the body fits, or its midpoint if there is none. */
  Vec targetFor(Vec position, double radius) {
    double y = position.y();
    double fitting = y < low + radius ? low + radius : y > high - radius ? high - radius : y;
    double targetY = high - low < 2 * radius ? (low + high) / 2 : fitting;
    return new Vec(x, targetY);
  }

  /** How far outside its wall a point is; negative within the room. */
  double beyond(Vec position) {
    return outward * (position.x() - x);
  }
}
