package throng.models.traffic.layout;

/** Which junctions of a map have lights. */
public enum Signals {
  MAJOR,
  ALL
}
