package throng.models.traffic;

import java.util.ArrayList;
import java.util.List;
import throng.models.traffic.Layout.Turn;

/** A lane group that crosses a junction, beginning at the stop line. */
final class Connector extends LaneGroup {

  final Layout.Crossing plan;
  final Lane from;
  final Lane to;

  /** The lower goes first. */
  final int rank;

  /**
   * Another connector, whose pass holders are in the way until their front is that far along it.
   */
  record Conflict(Connector with, double until) {
    boolean hasPassHolder() {
      List<Car> cars = with.cars;
      return with.passesBeforeLine > 0
          || (!cars.isEmpty() && cars.get(cars.size() - 1).place.frontOn(with) < until);
    }
  }

  final List<Conflict> conflicts = new ArrayList<>();

  final List<Crosswalk> crosswalks = new ArrayList<>();

  /** The holders of a pass for it that have not reached the line. */
  int passesBeforeLine;

  Connector(int index, Layout.Crossing plan, Lane from, Lane to) {
    super(index, plan.track());
    this.plan = plan;
    this.from = from;
    this.to = to;
    rank = plan.ranked() ? (plan.turn() == Turn.ACROSS ? 1 : 0) + (plan.minor() ? 2 : 0) : 0;
  }

  /** A pass is released once the rear has left the connector. */
  boolean hasPassHolder() {
    return passesBeforeLine > 0 || !cars.isEmpty();
  }

  boolean conflictsWith(Connector other) {
    return conflicts.stream().anyMatch(conflict -> conflict.with.equals(other));
  }
}
