package throng.space;

import net.jafama.StrictFastMath;

/** The cone of directions around a heading in which an agent sees. */
public final class FieldOfView {
  private final double leastCosine;

  /** The angle between the heading and the cone's rim, in radians; π sees all round. */
  public FieldOfView(double halfAngle) {
    // Below -1, so that rounding cannot hide what is straight behind.
    leastCosine = halfAngle >= Math.PI ? -2 : StrictFastMath.cos(halfAngle);
  }

  /** Whether something at that offset and distance is in sight; at distance 0 it is. */
  public boolean sees(Vec heading, Vec offset, double distance) {
    return heading.dot(offset) >= leastCosine * distance;
  }
}
