package throng.console.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import throng.space.Vec;

/** The points by which a shape is resized: its corners, or those of the box around it. */
final class Handles {
  /** A shape with more corners, such as a round column, is scaled as a whole. */
  private static final int MOST_CORNERS = 24;

  /** A point of a shape, and what dragging it somewhere does to each of the shape's points. */
  record Handle(Vec place, Pull pull) {}

  interface Pull {
    Vec moved(Vec point, Vec handleTarget);
  }

  private Handles() {}

  static List<Handle> of(Geometry shape) {
    List<Vec> corners =
        Arrays.stream(shape.getCoordinates()).map(at -> new Vec(at.x, at.y)).distinct().toList();
    if (!shape.isRectangle() && (corners.size() <= MOST_CORNERS || shape.getDimension() == 0)) {
      return corners.stream()
          .map(corner -> new Handle(corner, (point, to) -> point.equals(corner) ? to : point))
          .toList();
    }
    Envelope box = shape.getEnvelopeInternal();
    double[] xs = {box.getMinX(), box.centre().x, box.getMaxX()};
    double[] ys = {box.getMinY(), box.centre().y, box.getMaxY()};
    List<Handle> handles = new ArrayList<>();
    for (int place : new int[] {0, 2, 6, 8, 1, 3, 5, 7}) {
      int column = place % 3;
      int row = place / 3;
      handles.add(
          new Handle(
              new Vec(xs[column], ys[row]),
              (point, to) ->
                  new Vec(
                      stretched(point.x(), xs[2 - column], xs[column], to.x()),
                      stretched(point.y(), ys[2 - row], ys[row], to.y()))));
    }
    return handles;
  }

  /** A handle in the middle of a side is its own anchor along that side, and stretches nothing. */
  private static double stretched(double value, double anchor, double from, double to) {
    return from == anchor ? value : anchor + (value - anchor) * (to - anchor) / (from - anchor);
  }

  /** A copy with each point moved, and rounded to a millimeter for the sake of the plan's text. */
  static Geometry moved(Geometry shape, UnaryOperator<Vec> move) {
    Geometry copy = shape.copy();
    copy.apply(
        (CoordinateFilter)
            at -> {
              Vec to = move.apply(new Vec(at.x, at.y));
              at.x = rounded(to.x());
              at.y = rounded(to.y());
            });
    copy.geometryChanged();
    return copy;
  }

  static Geometry point(Vec place) {
    return new GeometryFactory().createPoint(new Coordinate(place.x(), place.y()));
  }

  static Geometry rounded(Geometry shape) {
    return moved(shape, UnaryOperator.identity());
  }

  static double rounded(double meters) {
    return Math.round(meters * 1000) / 1000.0;
  }
}
