package throng.models.traffic;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import throng.models.traffic.LaneGroup.Sibling;
import throng.models.traffic.layout.Footprint;
import throng.models.traffic.layout.Footprint.CarSize;
import throng.models.traffic.layout.Footprint.Pose;

/** Finds out, from the shapes that cars sweep, which lane groups are in each other's way. */
final class Conflicts {
  /** Center lines this close conflict, however narrow the cars. */
  private static final double CLEARANCE = 2.8;

  /** Cars on the other branch of a fork count at least until their rear is this far past it. */
  private static final double LEAST_SHARED = 12;

  private final CarSize size;

  /** A group with the poses of a car on it, and a box around those. */
  private record Swept<G extends LaneGroup>(G group, List<Pose> poses, Envelope box) {}

  Conflicts(CarSize size) {
    this.size = size;
  }

  void findAtFork(List<Lane> branches) {
    List<Swept<Lane>> swept =
        branches.stream().map(lane -> swept(lane, size.sweep(lane.path, 0, lane.length))).toList();
    forEachPair(
        swept,
        (one, other) -> {
          follow(one, other);
          follow(other, one);
        });
  }

  void findAtJunction(List<Connector> connectors, List<Crosswalk> crosswalks) {
    List<Swept<Connector>> swept =
        connectors.stream()
            .map(c -> swept(c, size.sweep(c.from.track, c.track, c.to.track)))
            .toList();
    forEachPair(
        swept,
        (one, other) -> {
          boolean fork = one.group.from.equals(other.group.from);
          if (fork) {
            follow(one, other);
            follow(other, one);
          }
          if (fork ? meetAgain(one, other) : cross(one, other)) {
            one.group.conflicts.add(new Connector.Conflict(other.group, heldUntil(other, one)));
            other.group.conflicts.add(new Connector.Conflict(one.group, heldUntil(one, other)));
          }
        });
    for (Crosswalk crosswalk : crosswalks) {
      Footprint stripes = Footprint.of(crosswalk.plan);
      for (Swept<Connector> way : swept) {
        if (way.poses.stream().anyMatch(pose -> pose.footprint().overlaps(stripes))) {
          way.group.crosswalks.add(crosswalk);
          crosswalk.connectors.add(way.group);
        }
      }
    }
  }

  private void follow(Swept<?> own, Swept<?> other) {
    double shared = LEAST_SHARED;
    for (Pose pose : other.poses) {
      if (touches(pose, own, mine -> true)) {
        // The next pose that was tried is clear.
        shared = Math.max(shared, pose.front() - size.length() + 1);
      }
    }
    own.group.siblings.add(new Sibling(other.group, shared));
  }

  /**
   * A map's junctions can be a block long; there a car stops counting once it is past the other's
   * way.
   */
  private static double heldUntil(Swept<?> holder, Swept<?> other) {
    if (holder.group.track.spans().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    int last = holder.poses.size() - 1;
    while (last > 0 && !touches(holder.poses.get(last), other, its -> true)) {
      last--;
    }
    return holder.poses.get(last).front() + CLEARANCE;
  }

  /** Whether branches of one fork touch where keeping one's distance along them would not help. */
  private boolean meetAgain(Swept<?> one, Swept<?> other) {
    return one.poses.stream()
        .anyMatch(
            pose ->
                touches(
                    pose,
                    other,
                    its ->
                        Math.abs(its.front() - pose.front())
                            > size.length() + CarSize.LEAST_DANGER_DISTANCE));
  }

  private static boolean cross(Swept<?> one, Swept<?> other) {
    if (!one.box.intersects(other.box)) {
      return false;
    }
    return one.poses.stream().anyMatch(pose -> touches(pose, other, its -> true))
        || one.group.path.divided(one.poses.size()).stream()
            .anyMatch(point -> other.group.path.distanceTo(point) < CLEARANCE);
  }

  private static boolean touches(Pose pose, Swept<?> other, Predicate<Pose> counts) {
    Footprint own = pose.footprint();
    double reach = 2 * (own.halfLength() + own.halfWidth());
    for (int i = 0; i < other.poses.size(); i++) {
      Pose its = other.poses.get(i);
      if (own.overlaps(its.footprint()) && counts.test(its)) {
        return true;
      }
      // Poses are at most a meter apart, so the next few of a distant one are out of reach too.
      i += (int) Math.max(0, (own.center().minus(its.footprint().center()).length() - reach) / 2);
    }
    return false;
  }

  private static <G extends LaneGroup> Swept<G> swept(G group, List<Pose> poses) {
    Envelope box = Footprint.boxAround(poses);
    box.expandBy(CLEARANCE / 2);
    return new Swept<>(group, poses, box);
  }

  private static <T> void forEachPair(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      for (int k = i + 1; k < items.size(); k++) {
        action.accept(items.get(i), items.get(k));
      }
    }
  }
}
