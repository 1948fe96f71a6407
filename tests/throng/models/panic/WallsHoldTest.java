package throng.models.panic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import throng.Trials;
import throng.space.Vec;
import throng.space.Walls;

/** Nobody crosses a wall at 8 m/s. Every move is checked with JTS, not with the model's code. */
class WallsHoldTest {
  private static final List<String> SCENES =
      List.of(
          "room-size=7",
          "room-size=7 column-diameter=1.2",
          "room-size=7 scene=smoke",
          "scene=widening widening-angle=45");
  private static final List<String> FORCES =
      List.of("", "time-step=0.01", "time-step=0.005 repulsion-strength=0 body-stiffness=0");

  @Property(seed = "1", tries = 36, shrinking = ShrinkingMode.OFF)
  void nobodyCrossesAWall(
      @ForAll long seed,
      @ForAll @IntRange(max = 3) int scene,
      @ForAll @IntRange(max = 2) int forces) {
    follow("count=50 " + SCENES.get(scene) + " " + FORCES.get(forces), seed, 3);
  }

  @Example
  void inTheFullRoomTheForcesAloneHold() {
    assertThat(follow("", 1, 5).quantity("wall-stops").result()).isZero();
  }

  @Example
  void withoutForcesTheWallsStillHold() {
    for (String scene : SCENES) {
      Panic panic = follow("count=50 " + scene + " " + FORCES.get(2), 1, 3);
      assertThat(panic.quantity("wall-stops").result()).as(scene).isPositive();
    }
  }

  private static Panic follow(String settings, long seed, double seconds) {
    Panic panic = (Panic) Trials.started("panic desired-speed=8 " + settings, seed);
    Vec[] before = panic.people().agents().stream().map(Person::position).toArray(Vec[]::new);
    while (panic.time() < seconds && panic.schedule.step(panic)) {
      for (Person person : panic.people().agents()) {
        Vec from = before[person.id()];
        Vec to = person.position();
        Vec move = panic.space().offset(from, to);
        // From both ends, since a move across the seam has two images.
        double clearance =
            Math.min(clearance(panic, from, from.plus(move)), clearance(panic, to.minus(move), to));
        if (!(clearance > 0)) {
          throw new AssertionError(person + " went from " + from + " to " + to + " in " + settings);
        }
        before[person.id()] = to;
      }
    }
    return panic;
  }

  private static double clearance(Panic panic, Vec from, Vec to) {
    double least = Double.POSITIVE_INFINITY;
    for (Walls.Segment wall : panic.floor().walls().segments()) {
      least =
          Math.min(
              least,
              Distance.segmentToSegment(
                  point(from), point(to), point(wall.from()), point(wall.to())));
    }
    for (Walls.Column column : panic.floor().walls().columns()) {
      least = Math.min(least, point(to).distance(point(column.center())) - column.radius());
    }
    return least;
  }

  private static Coordinate point(Vec vec) {
    return new Coordinate(vec.x(), vec.y());
  }
}
