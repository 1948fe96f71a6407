package throng.models.traffic.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import throng.models.traffic.Layout;
import throng.space.Vec;

/** The center line of a lane or crossing, or a stretch of it, on one level. */
record Centerline(LineString line, int level) {
  static final GeometryFactory SHAPES = new GeometryFactory();

  /** The whole track, on the level where it ends. */
  static Centerline of(Layout.Track track) {
    List<Layout.Span> spans = track.spans();
    return new Centerline(
        SHAPES.createLineString(
            track.line().stream()
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new)),
        spans.isEmpty() ? 0 : spans.get(spans.size() - 1).level());
  }

  /** The track, cut wherever its level changes. */
  static List<Centerline> byLevel(Layout.Track track) {
    Centerline whole = of(track);
    List<Centerline> stretches = new ArrayList<>();
    double from = 0;
    for (int i = 1; i < track.spans().size(); i++) {
      Layout.Span span = track.spans().get(i);
      int level = track.spans().get(i - 1).level();
      if (span.level() != level) {
        stretches.add(new Centerline(whole.between(from, span.from()), level));
        from = Math.max(0, span.from());
      }
    }
    stretches.add(
        stretches.isEmpty()
            ? whole
            : new Centerline(whole.between(from, whole.length()), whole.level));
    stretches.removeIf(stretch -> stretch.length() == 0);
    return stretches;
  }

  static List<Vec> points(Geometry shape) {
    return Arrays.stream(shape.getCoordinates()).map(at -> new Vec(at.x, at.y)).toList();
  }

  private LineString between(double from, double to) {
    return (LineString) new LengthIndexedLine(line).extractLine(from, Math.max(from, to));
  }

  double length() {
    return line.getLength();
  }

  /** The point and direction at a distance from the start, which is kept within the line. */
  Pose at(double distance) {
    double kept = Math.max(0, Math.min(length(), distance));
    return new Pose(point(kept), point(kept + 0.2).minus(point(kept - 0.2)).unitOr(Vec.X));
  }

  Pose end() {
    return at(length());
  }

  private Vec point(double distance) {
    Coordinate at = new LengthIndexedLine(line).extractPoint(Math.max(0, distance));
    return new Vec(at.x, at.y);
  }
}
