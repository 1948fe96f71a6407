package throng.models.panic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jafama.StrictFastMath;
import throng.space.Space;
import throng.space.Vec;
import throng.space.Walls;

/** The geometry of a scene, in meters: its outline, walls and doors. */
public final class Floor {
  /** People who are out walk this far before they are removed. */
  public static final double WALK_OFF = 1;

  private static final double CORRIDOR_LENGTH = 15;
  private static final double CORRIDOR_WIDTH = 3;
  private static final double HALF_BULGE = 3;

  final Space space;

  /** None, the right one, or the right and the left. */
  final Door[] doors;

  private final List<Vec> outline;
  private final Walls walls;

  private Floor(Space space, List<Vec> outline, Walls walls, Door... doors) {
    this.space = space;
    this.outline = List.copyOf(outline);
    this.walls = walls;
    this.doors = doors;
  }

  /** A square with a door in the middle of its right wall, and perhaps of its left. */
  static Floor room(double size, double doorWidth, boolean twoDoors, List<Walls.Column> columns) {
    double low = (size - doorWidth) / 2;
    double high = (size + doorWidth) / 2;
    List<Vec> corners = List.of(Vec.ZERO, new Vec(size, 0), new Vec(size, size), new Vec(0, size));
    List<Walls.Segment> segments = new ArrayList<>();
    segments.addAll(Walls.chain(List.of(corners.get(0), corners.get(1), new Vec(size, low))));
    segments.addAll(Walls.chain(List.of(new Vec(size, high), corners.get(2), corners.get(3))));
    Space space = Space.walled(size, size);
    Door right = new Door(size, low, high, 1);
    if (!twoDoors) {
      segments.add(new Walls.Segment(corners.get(3), corners.get(0)));
      return new Floor(space, corners, new Walls(space, segments, columns), right);
    }
    segments.add(new Walls.Segment(corners.get(3), new Vec(0, high)));
    segments.add(new Walls.Segment(new Vec(0, low), corners.get(0)));
    Door left = new Door(0, low, high, -1);
    return new Floor(space, corners, new Walls(space, segments, columns), right, left);
  }

  /** A periodic corridor whose walls bulge as triangles. The lower tip is at y = 0. */
  static Floor widening(double degrees, List<Walls.Column> columns) {
    double depth = HALF_BULGE * StrictFastMath.tan(degrees * Math.PI / 180);
    double height = CORRIDOR_WIDTH + 2 * depth;
    double middle = CORRIDOR_LENGTH / 2;
    List<Vec> lower =
        List.of(
            new Vec(0, depth),
            new Vec(middle - HALF_BULGE, depth),
            new Vec(middle, 0),
            new Vec(middle + HALF_BULGE, depth),
            new Vec(CORRIDOR_LENGTH, depth));
    List<Vec> upper = new ArrayList<>();
    lower.forEach(point -> upper.add(new Vec(point.x(), height - point.y())));
    Collections.reverse(upper);
    List<Walls.Segment> segments = new ArrayList<>(Walls.chain(lower));
    segments.addAll(Walls.chain(upper));
    List<Vec> outline = new ArrayList<>(lower);
    outline.addAll(upper);
    Space space = Space.corridor(CORRIDOR_LENGTH, height);
    return new Floor(space, outline, new Walls(space, segments, columns));
  }

  /** The corners of the walkable area, counterclockwise. */
  public List<Vec> outline() {
    return outline;
  }

  public Walls walls() {
    return walls;
  }

  /** The area within the outline, columns included. */
  double area() {
    double twice = 0;
    for (int i = 0; i < outline.size(); i++) {
      twice += outline.get(i).cross(outline.get((i + 1) % outline.size())).z();
    }
    return twice / 2;
  }

  /** Whether a point is within the outline. */
  boolean contains(Vec point) {
    boolean inside = false;
    for (int i = 0; i < outline.size(); i++) {
      Vec from = outline.get(i);
      Vec to = outline.get((i + 1) % outline.size());
      if ((from.y() > point.y()) != (to.y() > point.y())) {
        double share = (point.y() - from.y()) / (to.y() - from.y());
        inside ^= point.x() < from.x() + share * (to.x() - from.x());
      }
    }
    return inside;
  }

  /** Of a floor that has any. */
  Door doorNearest(Vec position) {
    return doors[doors.length > 1 && position.x() < space.size().x() / 2 ? 1 : 0];
  }
}
