package throng.space;

import java.util.List;

/**
 * The face of a segment, a vertex or a column. They share one class, so that the loop over them
 * makes no virtual call: each is the points within {@code radius} of a stretch that may be empty.
 */
final class WallPart {
  final double x;
  final double y;
  final double alongX;
  final double alongY;
  final double radius;

  private final Vec end;

  /** 0 for a vertex or a column. */
  private final double inverseLengthSquared;

  /** For a vertex, the ways along the segments that meet in it. */
  private final Vec[] rays;

  private WallPart(Vec start, Vec end, double radius, List<Vec> farEnds) {
    Vec along = end.minus(start);
    x = start.x();
    y = start.y();
    alongX = along.x();
    alongY = along.y();
    inverseLengthSquared = along.lengthSquared() > 0 ? 1 / along.lengthSquared() : 0;
    this.end = end;
    this.radius = radius;
    rays = farEnds.stream().map(far -> far.minus(start)).toArray(Vec[]::new);
  }

  static WallPart face(Vec from, Vec to) {
    return new WallPart(from, to, 0, List.of());
  }

  static WallPart vertex(Vec at, List<Vec> farEnds) {
    return new WallPart(at, at, 0, farEnds);
  }

  static WallPart column(Vec center, double radius) {
    return new WallPart(center, center, radius, List.of());
  }

  /** A face and its vertices take the signs of the same products, so rounding leaves no gap. */
  boolean actsOn(double pointX, double pointY) {
    if (inverseLengthSquared > 0) {
      return (pointX - x) * alongX + (pointY - y) * alongY > 0
          && (pointX - end.x()) * alongX + (pointY - end.y()) * alongY < 0;
    }
    for (Vec ray : rays) {
      if ((pointX - x) * ray.x() + (pointY - y) * ray.y() > 0) {
        return false;
      }
    }
    return true;
  }

  /** How far along the stretch the foot of a point lies, from 0 at its start to 1 at its end. */
  double shareOf(double pointX, double pointY) {
    return ((pointX - x) * alongX + (pointY - y) * alongY) * inverseLengthSquared;
  }

  double distanceTo(double pointX, double pointY) {
    double share = shareOf(pointX, pointY);
    double within = share < 0 ? 0 : share > 1 ? 1 : share;
    double dx = pointX - x - within * alongX;
    double dy = pointY - y - within * alongY;
    return Math.sqrt(dx * dx + dy * dy) - radius;
  }
}
