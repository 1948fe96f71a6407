package throng.gis.crs;

/** Between a map's coordinates (WGS84 degrees or plain meters) and meters from a center. */
public interface Projection {
  /** Meters east and north of the center; not finite for a point that cannot be shown. */
  Vertex toGround(Vertex onMap);

  Vertex toMap(Vertex onGround);

  /** For maps that are in meters already. */
  record Shift(Vertex center) implements Projection {
    @Override
    public Vertex toGround(Vertex onMap) {
      return new Vertex(onMap.x() - center.x(), onMap.y() - center.y());
    }

    @Override
    public Vertex toMap(Vertex onGround) {
      return new Vertex(onGround.x() + center.x(), onGround.y() + center.y());
    }
  }
}
