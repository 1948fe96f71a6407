package throng.models.traffic.layout;

import throng.space.Vec;

/** The side of the road on which traffic keeps. */
public enum Side {
  LEFT,
  RIGHT;

  /** The unit vector toward the curb, for a car that goes along {@code direction}. */
  Vec curbward(Vec direction) {
    return this == LEFT ? Vec.Z.cross(direction) : direction.cross(Vec.Z);
  }
}
