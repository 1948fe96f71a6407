package throng.models.panic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import throng.Trials;
import throng.engine.Change;
import throng.space.Vec;

/**
 * Each term, worked by hand and compared with one step of the whole model. Bodies have a radius of
 * 0.3 m and a mass of 80 kg, and a step is 0.001 s. A gap of 0.1 m gives 2000 exp(-1.25) = 573.01
 * N. An overlap of 0.05 m gives 2000 exp(0.625) = 3736.49 N, and 6000 N of body force.
 */
class ForcesTest {
  private static final String NO_DRIVE = " relaxation-time=1e100";
  private static final String FRICTION_ONLY = NO_DRIVE + " repulsion-strength=0 body-stiffness=0";
  private static final Vec REST = Vec.ZERO;

  private static Vec at(double x, double y) {
    return new Vec(x, y);
  }

  /** Takes a position and a velocity for each person. */
  private static Panic afterOneStep(String settings, Vec... states) {
    int count = states.length / 2;
    Panic panic =
        (Panic)
            Trials.started("panic diameter-min=0.6 diameter-max=0.6 count=" + count + settings, 1);
    List<Change> moves = new ArrayList<>();
    for (int id = 0; id < count; id++) {
      moves.add(new Change.Move(0, "people", id, states[2 * id], states[2 * id + 1]));
    }
    panic.replay(moves);
    panic.runTo(1);
    return panic;
  }

  private static Person person(Panic panic, int id) {
    return panic.people().withId(id).orElseThrow();
  }

  private static void assertVelocity(Panic panic, int id, double x, double y) {
    assertThat(person(panic, id).velocity().x()).isCloseTo(x, within(1e-7));
    assertThat(person(panic, id).velocity().y()).isCloseTo(y, within(1e-7));
  }

  /** On someone who was at rest, to 0.008 N. */
  private static void assertForce(Panic panic, int id, double x, double y) {
    assertVelocity(panic, id, x * 0.001 / 80, y * 0.001 / 80);
  }

  @Test
  void theDrive() {
    // ((1.5, 0) - (0.5, 1)) / 0.5 s = (2, -2) m/s², and the move uses the new velocity.
    Panic panic = afterOneStep("", at(5, 7.5), new Vec(0.5, 1));
    assertVelocity(panic, 0, 0.502, 0.998);
    assertThat(person(panic, 0).position().x()).isCloseTo(5.000502, within(1e-12));
  }

  @Test
  void theDriveAimsAtTheNearestPointOfTheDoorThatFits() {
    // From (11, 4.3) to (15, 7.3) is along (0.8, 0.6), with 80 × 1.5 / 0.5 = 240 N.
    assertForce(afterOneStep("", at(11, 4.3), REST), 0, 192, 144);
    assertForce(afterOneStep("", at(11, 10.7), REST), 0, 192, -144);
    assertForce(afterOneStep(" door-width=0.4", at(11, 4.5), REST), 0, 192, 144);
  }

  @Test
  void repulsionBetweenTwo() {
    Panic panic = afterOneStep(NO_DRIVE, at(5, 5), REST, at(5.42, 5.56), REST);
    assertForce(panic, 0, -0.6 * 573.01, -0.8 * 573.01);
    assertForce(panic, 1, 0.6 * 573.01, 0.8 * 573.01);
    assertThat(panic.peakPressure()).isZero();
  }

  @Test
  void thereIsNoForceBeyondTheCutoff() {
    assertThat(person(afterOneStep(NO_DRIVE, at(5, 5), REST, at(6.39, 5), REST), 1).velocity().x())
        .isCloseTo(0.10289 * 0.001 / 80, within(1e-9));
    assertThat(person(afterOneStep(NO_DRIVE, at(5, 5), REST, at(6.41, 5), REST), 1).velocity().x())
        .isCloseTo(0, within(1e-50));
  }

  @Test
  void theBodyForceAndItsPressure() {
    Panic panic = afterOneStep(NO_DRIVE, at(5, 5), REST, at(5.55, 5), REST);
    assertForce(panic, 0, -9736.49, 0);
    assertForce(panic, 1, 9736.49, 0);
    // 6000 N / (2 pi 0.3 m); the repulsion does not count.
    assertThat(person(panic, 1).pressure()).isCloseTo(3183.10, within(0.01));
  }

  @Test
  void frictionBetweenTwo() {
    // c = 240000 × 0.05 × 0.001 = 12, so J = 12 × 2 / (1 + 12 × 2 / 80) = 24 / 1.3.
    Panic panic = afterOneStep(FRICTION_ONLY, at(5, 5), Vec.Y, at(5.55, 5), new Vec(0.5, -1));
    assertVelocity(panic, 0, 0, 1 - 24 / 1.3 / 80);
    assertVelocity(panic, 1, 0.5, -1 + 24 / 1.3 / 80);
  }

  @Test
  void theRepulsionAndBodyForceOfAWall() {
    assertForce(afterOneStep(NO_DRIVE, at(5, 0.4), REST), 0, 0, 573.01);
    Panic pressed = afterOneStep(NO_DRIVE, at(5, 14.75), REST);
    assertForce(pressed, 0, 0, -9736.49);
    assertThat(pressed.peakPressure()).isCloseTo(3183.10, within(0.01));
  }

  @Test
  void frictionAtAWall() {
    // J = 12 × 2 / (1 + 12 / 80), against the sliding.
    assertVelocity(
        afterOneStep(FRICTION_ONLY, at(5, 0.25), new Vec(2, 0.5)), 0, 2 - 24 / 1.15 / 80, 0.5);
  }

  @Test
  void aDoorPostPushesAsAPoint() {
    // 0.4 m from the post at (15, 6); the other is out of range.
    Panic panic = afterOneStep(NO_DRIVE + " door-width=3", at(14.76, 6.32), REST);
    assertForce(panic, 0, -0.6 * 573.01, 0.8 * 573.01);
  }

  @Test
  void bothWallsOfACornerPushButNotItsVertex() {
    assertForce(afterOneStep(NO_DRIVE, at(0.4, 0.4), REST), 0, 573.01, 573.01);
  }

  @Test
  void aSharedVertexPushesOnceAndOnlyWhereItIsNearestOfBoth() {
    // At 45 degrees the lower wall turns down at (4.5, 3).
    String corridor = NO_DRIVE + " scene=widening widening-angle=45";
    assertForce(afterOneStep(corridor, at(4.612, 3.384), REST), 0, 0.28 * 573.01, 0.96 * 573.01);
    assertForce(afterOneStep(corridor, at(4.4, 3.4), REST), 0, 0, 573.01);
  }

  @Test
  void aWallIsWholeAcrossTheSeam() {
    for (double x : new double[] {0, 0.1, 14.9}) {
      Panic panic = afterOneStep(NO_DRIVE + " scene=widening widening-angle=0", at(x, 0.4), REST);
      assertForce(panic, 0, 0, 573.01);
    }
  }

  @Test
  void aColumn() {
    // 1 m from the center at (13, 8), so 0.4 m from the outline.
    Panic panic = afterOneStep(NO_DRIVE + " column-diameter=1.2", at(12.2, 8.6), REST);
    assertForce(panic, 0, -0.8 * 573.01, 0.6 * 573.01);
  }

  @Test
  void theInjuredStopButStillPushAndRub() {
    // The first bears 6366 N/m between the wall and the second, who bears 3183 N/m.
    String injuries = NO_DRIVE + " injuries=on injury-pressure=5000";
    Panic panic = afterOneStep(injuries, at(5, 0.25), Vec.X, at(5, 0.8), new Vec(2, 0));
    assertThat(panic.people().agents()).extracting(Person::isInjured).containsExactly(true, false);
    assertThat(person(panic, 0).position()).isEqualTo(at(5, 0.25));
    assertVelocity(panic, 0, 0, 0);
    // The wall, at a gap of 0.5 m, adds 2000 exp(-6.25) = 3.86 N.
    assertVelocity(panic, 1, 2 - 24 / 1.15 / 80, (9736.49 + 3.86) * 0.001 / 80);
  }

  @Test
  void aWallStopsAMoveThatWouldCrossIt() {
    Panic panic = afterOneStep("", at(5, 0.5), new Vec(0, -600));
    assertThat(person(panic, 0).position()).isEqualTo(at(5, 0.5));
    assertVelocity(panic, 0, 0, 0);
    assertThat(panic.quantity("wall-stops").result()).isEqualTo(1);
    assertThat(panic.warnings()).singleElement().asString().contains("time-step");
  }

  @Test
  void centersThatCoincideArePushedApart() {
    Panic panic = afterOneStep(NO_DRIVE, at(5, 5), REST, at(5, 5), REST);
    // 2000 exp(7.5) + 72000 N.
    assertForce(panic, 0, 3_688_084.83, 0);
    assertForce(panic, 1, -3_688_084.83, 0);
  }

  @Test
  void someoneAloneComesToRestBeforeAWall() {
    // Head-on against a column: 240 N = 2000 exp(-gap / 0.08) at a gap of 0.1696 m.
    Panic panic = afterOneStep(" column-diameter=2 column-x=10 column-y=7.5", at(5, 7.5), REST);
    panic.runTo(25_000);
    assertThat(9 - 0.3 - person(panic, 0).position().x()).isCloseTo(0.1696, within(0.00005));
  }

  @Test
  void herdingMixesTheOwnDirectionWithTheOthers() {
    String smoke = " scene=smoke herding=";
    Vec[] states = {at(7, 7), REST, at(9, 7), REST, at(7, 9), REST, at(12.5, 12.5), REST};
    Panic alone = afterOneStep(smoke + 0, states);
    Panic herd = afterOneStep(smoke + 0.6, states);
    Vec mean = person(alone, 1).direction().plus(person(alone, 2).direction()).times(0.5);
    Vec expected = person(alone, 0).direction().times(0.4).plus(mean.times(0.6)).unit();
    assertThat(person(herd, 0).direction().minus(expected).length()).isLessThan(1e-12);
    assertThat(person(herd, 3).direction().minus(person(alone, 3).direction()).length())
        .isLessThan(1e-12);
  }
}
