package throng.models.traffic.view;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import throng.space.Vec;

/** Finds the center lines that pass a point. */
final class CenterlineIndex {
  private final STRtree tree = new STRtree();

  /** A straight piece of a center line. */
  record Piece(LineSegment line, Vec direction, int level) {}

  CenterlineIndex(List<Centerline> centerlines) {
    for (Centerline centerline : centerlines) {
      Coordinate[] points = centerline.line().getCoordinates();
      for (int i = 1; i < points.length; i++) {
        LineSegment line = new LineSegment(points[i - 1], points[i]);
        tree.insert(
            new Envelope(line.p0, line.p1),
            new Piece(line, Vec.atAngle(line.angle()), centerline.level()));
      }
    }
  }

  List<Piece> within(double distance, Vec point) {
    Coordinate center = new Coordinate(point.x(), point.y());
    Envelope around = new Envelope(center);
    around.expandBy(distance);
    List<Piece> found = new ArrayList<>();
    tree.query(around, item -> found.add((Piece) item));
    found.removeIf(piece -> piece.line().distance(center) > distance);
    return found;
  }
}
