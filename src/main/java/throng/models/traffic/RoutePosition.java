package throng.models.traffic;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import throng.engine.Saved;
import throng.models.traffic.layout.Curves;
import throng.space.Vec;

/**
 * Where a car is on its route, and whether it may cross the next stop line. It keeps the lists and
 * counts of the lane groups in step with that.
 *
 * <p>A car can be on a second group: the last one until its rear has left it, or the lane from
 * which it is changing.
 */
@SuppressWarnings("NullAway.Init") // Set when the car is put on the roads.
final class RoutePosition {
  @Saved private int[] route = {};
  @Saved private int leg;

  /** The distance s of its front along its own group. */
  @Saved private double front;

  @Saved private int secondGroup = Layout.NONE;

  /** What to add to a distance along its own group to get the one along the second. */
  @Saved private double shift;

  @Saved private double changeStart;

  /** The distance over which it changes lane; 0 while it does not. */
  @Saved private double changeLength;

  @Saved private boolean pass;

  private transient Car car;
  private transient Roads roads;
  private transient LaneGroup group;
  private transient @Nullable LaneGroup second;

  void begin(int[] itsRoute, double itsFront) {
    route = itsRoute;
    front = itsFront;
  }

  /** Enters a new or restored car into the lists and counts. */
  void join(Car owner, Roads itsRoads) {
    car = owner;
    roads = itsRoads;
    group = ahead(0);
    group.admit(car);
    if (secondGroup != Layout.NONE) {
      straddle(roads.groups.get(secondGroup), shift).admit(car);
    }
    if (group instanceof Connector connector) {
      connector.to.expected++;
    }
    if (pass) {
      countPass(1);
    }
  }

  /** Takes it off the last lane of its route. */
  void leave() {
    group.cars.remove(car);
    releaseSecond();
  }

  LaneGroup group() {
    return group;
  }

  @Nullable LaneGroup second() {
    return second;
  }

  double front() {
    return front;
  }

  /** Its front along either of the groups that it is on. */
  @SuppressWarnings("ReferenceEquality")
  double frontOn(LaneGroup either) {
    return either == group ? front : front + shift;
  }

  /** The groups of its route from its own on. */
  int legsLeft() {
    return route.length - leg;
  }

  LaneGroup ahead(int legs) {
    return roads.groups.get(route[leg + legs]);
  }

  /** The connector that begins at the next stop line, unless the route ends first. */
  @Nullable Connector nextConnector() {
    for (int k = 1; k < legsLeft(); k++) {
      if (ahead(k) instanceof Connector connector) {
        return connector;
      }
    }
    return null;
  }

  /** D. There must be a {@link #nextConnector}. */
  double distanceToNextLine() {
    double distance = group.length - front;
    for (int k = 1; ahead(k) instanceof Lane lane; k++) {
      distance += lane.length;
    }
    return distance;
  }

  boolean hasPass() {
    return pass;
  }

  /** Whether it is past a lane's stop line, or has a pass for it that no signal can take back. */
  boolean isSureToLeave(Lane lane) {
    return frontOn(lane) > lane.length
        || (pass && Objects.requireNonNull(nextConnector()).plan.phase() == Layout.NONE);
  }

  void setPass(boolean granted) {
    pass = granted;
    countPass(granted ? 1 : -1);
  }

  private void countPass(int change) {
    Connector connector = Objects.requireNonNull(nextConnector());
    connector.passesBeforeLine += change;
    connector.to.expected += change;
  }

  /**
   * Moves on, carrying any excess into the next group. Returns the connector that it entered, if
   * any.
   */
  @Nullable Connector advance(double distance, double carLength) {
    Connector entered = null;
    front += distance;
    while (front > group.length && legsLeft() > 1) {
      if (group instanceof Connector left) {
        left.to.expected--;
      }
      releaseSecond();
      straddle(group, group.length);
      front -= group.length;
      leg++;
      group = ahead(0);
      group.cars.add(car);
      if (group instanceof Connector connector) {
        entered = connector;
        connector.passesBeforeLine--;
        pass = false;
      }
    }
    if (front - carLength >= (isChangingLane() ? changeStart + changeLength : 0)) {
      releaseSecond();
    }
    return entered;
  }

  /** How far its front is past the end of its route; negative until then. */
  double overshoot() {
    return legsLeft() == 1 ? front - ((Lane) group).exit() : Double.NEGATIVE_INFINITY;
  }

  boolean isChangingLane() {
    return changeLength > 0;
  }

  /** To change lane is to enter the next group; the rest of the route follows from the new lane. */
  void changeTo(Lane target, double frontThere, double length) {
    int[] laterRoads = new int[legsLeft() / 2];
    Arrays.setAll(laterRoads, i -> ((Lane) ahead(2 * i + 2)).road);
    straddle(group, front - frontThere);
    route = roads.route(target, laterRoads);
    leg = 0;
    group = target;
    front = frontThere;
    changeStart = frontThere;
    changeLength = length;
    target.admit(car);
  }

  /** The point of its way that lies that far behind its front. */
  Vec pointBehind(double back) {
    double at = front - back;
    if (second == null || (at >= 0 && !isChangingLane())) {
      return group.path.pointAt(at);
    }
    Vec old = second.path.pointAt(at + shift);
    double done = isChangingLane() ? Curves.easeInOut((at - changeStart) / changeLength) : 0;
    return old.plus(group.path.pointAt(at).minus(old).times(done));
  }

  private LaneGroup straddle(LaneGroup other, double itsShift) {
    second = other;
    secondGroup = other.index;
    shift = itsShift;
    return other;
  }

  private void releaseSecond() {
    if (second != null) {
      second.cars.remove(car);
      second = null;
      secondGroup = Layout.NONE;
      shift = 0;
      changeStart = 0;
      changeLength = 0;
    }
  }
}
