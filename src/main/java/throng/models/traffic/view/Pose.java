package throng.models.traffic.view;

import java.util.List;
import throng.space.Vec;

/** A place on the ground, and the unit vector that points forward there. */
record Pose(Vec position, Vec heading) {
  Vec at(double ahead, double left) {
    return at(ahead, left, 0);
  }

  Vec at(double ahead, double left, double up) {
    return new Vec(
        position.x() + ahead * heading.x() - left * heading.y(),
        position.y() + ahead * heading.y() + left * heading.x(),
        up);
  }

  /** Counterclockwise from above, starting at the right of the rear. */
  List<Vec> rectangle(double rear, double front, double right, double left, double up) {
    return List.of(
        at(rear, right, up), at(front, right, up), at(front, left, up), at(rear, left, up));
  }

  /** The pose that lies {@code share} of the way to another. */
  Pose toward(Pose other, double share) {
    return new Pose(
        position.plus(other.position.minus(position).times(share)),
        heading.plus(other.heading.minus(heading).times(share)).unitOr(other.heading));
  }
}
