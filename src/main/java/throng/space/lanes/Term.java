package throng.space.lanes;

/** What a neighbor adds to a sum. */
public enum Term {
  /** Nothing; it is only counted. */
  COUNT,
  MOTION,
  OFFSET,
  /** The unit vector toward it. */
  DIRECTION,
  /** The offset over its squared length. */
  INVERSE_OFFSET
}
