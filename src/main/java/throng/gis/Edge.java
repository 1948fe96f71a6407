package throng.gis;

/** A side of the square window. */
public enum Edge {
  WEST,
  EAST,
  SOUTH,
  NORTH;

  /** Returns the side that faces this one. */
  public Edge opposite() {
    return switch (this) {
      case WEST -> EAST;
      case EAST -> WEST;
      case SOUTH -> NORTH;
      case NORTH -> SOUTH;
    };
  }
}
