package throng.console.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import throng.gis.Sketch;
import throng.gis.Sketch.Role;
import throng.gis.Sketch.Shape;
import throng.space.Vec;

/** Keeps doors and their walls together while a plan is edited. */
final class Doors {
  /** A door that is this near to a wall is in it, in meters. */
  private static final double IN_WALL = 0.01;

  private Doors() {}

  /** The nearest outline of a floor, or wall that is drawn as a line. */
  static Optional<Geometry> wallNear(Sketch sketch, Vec place, double reach) {
    Geometry point = Handles.point(place);
    return sketch.shapes().stream()
        .filter(shape -> shape.role() == Role.WALKABLE || isWall(shape))
        .map(shape -> isWall(shape) ? shape.geometry() : shape.geometry().getBoundary())
        .filter(wall -> wall.isWithinDistance(point, reach))
        .min(Comparator.comparingDouble(point::distance));
  }

  private static boolean isWall(Shape shape) {
    return shape.role() == Role.OBSTACLE && shape.geometry().getDimension() == 1;
  }

  /**
   * A door in a wall between rooms is a gap, since nobody has left who passes it. Returns the
   * sketch with that gap; empty if the shape is no such door.
   */
  static Optional<Sketch> asGap(Sketch sketch, Shape door) {
    Geometry line = door.geometry();
    if (door.role() != Role.EXIT
        || sketch.shapes().stream()
            .noneMatch(wall -> isWall(wall) && liesIn(line, wall.geometry()))) {
      return Optional.empty();
    }
    Geometry gap = line.buffer(IN_WALL, 1, BufferParameters.CAP_FLAT);
    if (!sketch.floor().contains(gap.getCentroid().buffer(2 * IN_WALL))) {
      return Optional.empty();
    }
    List<Shape> shapes = new ArrayList<>();
    for (Shape shape : sketch.shapes()) {
      if (isWall(shape) && shape.geometry().intersection(gap).getLength() > 3 * IN_WALL) {
        Geometry rest = Handles.rounded(shape.geometry().difference(gap));
        for (int i = 0; i < rest.getNumGeometries(); i++) {
          if (rest.getGeometryN(i).getLength() > IN_WALL) {
            shapes.add(shape.with(rest.getGeometryN(i)));
          }
        }
      } else {
        shapes.add(shape);
      }
    }
    return Optional.of(new Sketch(sketch.comments(), shapes));
  }

  /** A door whose wall has moved away goes along with it, and keeps its width. */
  static Sketch following(Sketch sketch, Geometry floor, Geometry moved, UnaryOperator<Vec> move) {
    Geometry oldWalls = floor.getBoundary();
    Geometry newWalls = moved.getBoundary();
    Sketch result = sketch;
    for (int i = 0; i < sketch.shapes().size(); i++) {
      Shape door = sketch.shapes().get(i);
      if (door.role() == Role.EXIT
          && liesIn(door.geometry(), oldWalls)
          && !liesIn(door.geometry(), newWalls)) {
        Coordinate centroid = door.geometry().getCentroid().getCoordinate();
        Vec middle = new Vec(centroid.x, centroid.y);
        Vec shift = nearestOn(newWalls, move.apply(middle)).minus(middle);
        result = result.with(i, door.with(Handles.moved(door.geometry(), at -> at.plus(shift))));
      }
    }
    return result;
  }

  private static boolean liesIn(Geometry door, Geometry walls) {
    return Stream.of(door.getCoordinates())
        .allMatch(end -> walls.isWithinDistance(door.getFactory().createPoint(end), IN_WALL));
  }

  /** To a millimeter. */
  static Vec nearestOn(Geometry lines, Vec place) {
    Coordinate nearest = DistanceOp.nearestPoints(lines, Handles.point(place))[0];
    return new Vec(Handles.rounded(nearest.x), Handles.rounded(nearest.y));
  }
}
