package throng.models.traffic;

import throng.space.Vec;

/**
 * A car changes lane to get into one that is meant for its next turn, or into a shorter queue. It
 * is in both lanes until it is through. One that finds no gap turns from the lane that it is in, so
 * nobody ever waits for a gap.
 */
final class LaneChanges {
  private static final double SECONDS = 2.5;
  private static final double SHORTEST = 12;

  /** By how many cars the other lane must be emptier. */
  private static final int WORTHWHILE = 2;

  /** In a curve one lane is longer than the other; gaps could not be kept in both beyond this. */
  private static final double GREATEST_MISMATCH = 0.1;

  private LaneChanges() {}

  /** Whether it is changing, or still hopes to; it does not ask for a pass meanwhile. */
  static boolean isPending(Car car, Traffic traffic) {
    RoutePosition place = car.place;
    return place.isChangingLane()
        || (place.group() instanceof Lane lane
            && sideOfProperLane(car, lane) != 0
            && canFinish(lane, place.front(), SHORTEST, traffic));
  }

  static void consider(Car car, Traffic traffic) {
    RoutePosition place = car.place;
    if (!(place.group() instanceof Lane lane)
        || lane.abreast.size() == 1
        || place.second() != null
        || car.askingSince != Car.NOT_ASKING
        || car.speed < TripLog.CREEPING) {
      return;
    }
    int needed = sideOfProperLane(car, lane);
    int own = lane.abreast.indexOf(lane);
    for (int side = -1; side <= 1; side += 2) {
      if (own + side >= 0 && own + side < lane.abreast.size()) {
        Lane target = lane.abreast.get(own + side);
        boolean wanted =
            needed != 0 ? side == needed : isProper(car, target) && isEmptier(car, lane, target);
        if (wanted && tryChange(car, lane, target, traffic)) {
          return;
        }
      }
    }
  }

  /** -1 toward the curb, 1 inward, and 0 if it is in one. */
  private static int sideOfProperLane(Car car, Lane lane) {
    if (lane.abreast.size() == 1 || isProper(car, lane)) {
      return 0;
    }
    int first = 0;
    while (!isProper(car, lane.abreast.get(first))) {
      first++;
    }
    return Integer.signum(first - lane.abreast.indexOf(lane));
  }

  private static boolean isProper(Car car, Lane lane) {
    Connector next = car.place.nextConnector();
    return next == null || lane.connectorTo(next.to.road).plan.proper();
  }

  private static boolean isEmptier(Car car, Lane lane, Lane target) {
    double front = car.place.front();
    return lane.countAheadOf(front) - target.countAheadOf(front * target.length / lane.length)
        >= WORTHWHILE;
  }

  private static boolean tryChange(Car car, Lane lane, Lane target, Traffic traffic) {
    double here = car.place.front();
    double length = Math.max(SHORTEST, SECONDS * car.speed);
    double carLength = traffic.carLength.get();
    if (here < carLength || !canFinish(lane, here, length, traffic)) {
      return false;
    }
    double there = target.path.project(lane.path.pointAt(here));
    boolean possible =
        there >= carLength
            && canFinish(target, there, length, traffic)
            && car.speed <= traffic.safe(target.length - there, 0, traffic.timeGap.get())
            && car.speed <= car.behindCarsOn(target, there, Double.POSITIVE_INFINITY)
            && Gaps.fits(target, there, car.speed, traffic)
            && runParallel(lane, here, target, there, length + carLength);
    if (possible) {
      car.place.changeTo(target, there, length);
      traffic.counts.countLaneChange();
    }
    return possible;
  }

  /** Even if all the cars ahead should queue at the end of the lane. */
  private static boolean canFinish(Lane lane, double front, double length, Traffic traffic) {
    return front + length + (lane.countAheadOf(front) + 1) * traffic.spacePerCar() <= lane.length;
  }

  private static boolean runParallel(
      Lane lane, double here, Lane target, double there, double length) {
    for (double on = 0; on < length + 2; on += 2) {
      Vec across = target.path.pointAt(there + on).minus(lane.path.pointAt(here + on));
      if (Math.abs(across.dot(lane.path.directionAt(here + on))) > GREATEST_MISMATCH) {
        return false;
      }
    }
    return true;
  }
}
