package throng.models.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import throng.models.traffic.Finding.Kind;
import throng.models.traffic.Frame.Seen;
import throng.models.traffic.Layout.Crossing;
import throng.models.traffic.Layout.Turn;
import throng.models.traffic.layout.Control;
import throng.models.traffic.layout.Crossroad;
import throng.models.traffic.layout.Side;
import throng.space.Vec;

/** Each check on made-up frames, just within its limit and just beyond. */
class InspectorTest {
  private static final double DT = 0.25;
  private static final double LENGTH = 4.5;
  private static final Layout CROSSROAD = Crossroad.of(Side.LEFT, Control.SIGNAL, 40);
  private static final Predicate<Crossing> NO_RED = crossing -> false;

  /** Up the south arm, left around a radius of 10.5 m, and on. */
  private static Vec onLeftTurn(double pastLine) {
    double angle = Math.max(0, Math.min(Math.PI / 2, pastLine / 10.5));
    Vec onArc = new Vec(-14, -14).plus(Vec.atAngle(angle).times(10.5));
    return onArc.plus(Vec.atAngle(angle + Math.PI / 2).times(pastLine - 10.5 * angle));
  }

  private static Seen turning(int id, double pastLine, double speed) {
    Vec nose = onLeftTurn(pastLine);
    return car(id, nose, nose.minus(onLeftTurn(pastLine - LENGTH)).unit(), speed);
  }

  private static Seen northbound(int id, double noseY, double speed) {
    return car(id, new Vec(-3.5, noseY), Vec.Y, speed);
  }

  private static Seen car(int id, Vec nose, Vec heading, double speed) {
    return new Seen(id, nose.minus(heading.times(LENGTH / 2)), heading, speed, 0);
  }

  private static Inspector inspector(boolean driveways) {
    return new Inspector(CROSSROAD, new Limits(DT, LENGTH, 1.8, 2, 2, 4, 2, driveways));
  }

  private static Inspector shown(boolean driveways, Seen[]... frames) {
    Inspector inspector = inspector(driveways);
    for (int i = 0; i < frames.length; i++) {
      inspector.inspect(new Frame(i * DT, List.of(frames[i]), List.of(), NO_RED));
    }
    return inspector;
  }

  private static Set<Kind> found(Seen[]... frames) {
    return shown(false, frames).counts().keySet();
  }

  private static Seen[] frame(Seen... cars) {
    return cars;
  }

  /** Cars that far apart, nose to nose, take the left turn. */
  private static Inspector leftTurn(double speed, Predicate<Crossing> red, double... behind) {
    Inspector inspector = inspector(false);
    for (int step = 0; step * speed * DT < 40; step++) {
      List<Seen> cars = new ArrayList<>();
      for (double back : behind) {
        cars.add(turning(cars.size(), step * speed * DT - 10 - back, speed));
      }
      inspector.inspect(new Frame(step * DT, cars, List.of(), red));
    }
    return inspector;
  }

  @Test
  void overlapsCountOnOneLevelOnly() {
    Seen north = northbound(1, 0, 0);
    Seen touching = car(2, new Vec(-4.39, -2), Vec.X, 0);
    assertThat(shown(false, frame(north, touching)).findings())
        .singleElement()
        .hasToString("OVERLAP at 0.00 s, (-6.64, -2.00): cars 1 and 2 overlap");
    assertThat(found(frame(north, car(2, new Vec(-4.41, -2), Vec.X, 0)))).isEmpty();
    assertThat(found(frame(north, new Seen(2, touching.position(), Vec.X, 0, 1)))).isEmpty();
  }

  @Test
  void onlyTheLightOfTheCrossingTakenCounts() {
    Inspector lawful = leftTurn(4, crossing -> crossing.turn() != Turn.NEAR, 0);
    assertThat(lawful.findings()).isEmpty();
    assertThat(lawful.linesCrossed()).isEqualTo(1);
    assertThat(leftTurn(4, crossing -> crossing.turn() == Turn.NEAR, 0).counts())
        .isEqualTo(Map.of(Kind.RED_LIGHT, 1));
  }

  @Test
  void theLightIsThatOfTheStepOverTheLine() {
    for (int redStep = 0; redStep < 3; redStep++) {
      Inspector inspector = inspector(false);
      for (int step = 0; step < 40; step++) {
        boolean red = step == redStep;
        inspector.inspect(
            new Frame(
                step * DT, List.of(northbound(1, step - 15.5, 4)), List.of(), crossing -> red));
        assertThat(inspector.carsInJunctions()).isEqualTo(step >= 2 && step < 34 ? 1 : 0);
      }
      assertThat(inspector.counts().containsKey(Kind.RED_LIGHT)).isEqualTo(redStep == 1);
    }
  }

  @Test
  void aTurnHasTheLimitOfItsRadius() {
    assertThat(leftTurn(Math.sqrt(2 * 10.5), NO_RED, 0).findings()).isEmpty();
    assertThat(leftTurn(4.65, NO_RED, 0).counts()).containsOnlyKeys(Kind.FAST_TURN);
  }

  @Test
  void aCrosswalkIsTakenFromCurbToCurb() {
    Vec onStripes = new Vec(5, -10);
    assertThat(withWalker(onStripes, -11.9)).containsExactly(Kind.CROSSWALK);
    assertThat(withWalker(onStripes, -12.1)).isEmpty();
    assertThat(withWalker(new Vec(5, 10), -11.9)).isEmpty();
  }

  private static Set<Kind> withWalker(Vec walker, double noseY) {
    Inspector inspector = inspector(false);
    inspector.inspect(new Frame(0, List.of(northbound(1, noseY, 0)), List.of(walker), NO_RED));
    return inspector.counts().keySet();
  }

  @Test
  void gapsAreTakenAlongTheWay() {
    assertThat(found(frame(northbound(1, -100, 0), northbound(2, -106.5, 0)))).isEmpty();
    assertThat(found(frame(northbound(1, -100, 0), northbound(2, -106.45, 0))))
        .containsExactly(Kind.SHORT_GAP);
    assertThat(leftTurn(4, NO_RED, 0, 6.5).findings()).isEmpty();
    int everyFrame = 40;
    assertThat(leftTurn(4, NO_RED, 0, 6.45).counts()).isEqualTo(Map.of(Kind.SHORT_GAP, everyFrame));
  }

  @Test
  void brakingShowsInTheDisplacements() {
    Seen[] first = frame(northbound(1, -100, 8));
    Seen[] second = frame(northbound(1, -98, 8));
    assertThat(found(first, second, frame(northbound(1, -96.25, 7)))).isEmpty();
    assertThat(found(first, second, frame(northbound(1, -96.26, 6.96))))
        .containsExactly(Kind.HARD_BRAKING);
    assertThat(found(first, second, frame(northbound(1, -96.26, 8))))
        .containsExactly(Kind.HARD_BRAKING, Kind.JUMP);
  }

  @Test
  void jumps() {
    Seen[] start = frame(northbound(1, -100, 4));
    assertThat(found(start, frame(northbound(1, -98.99, 4)))).containsExactly(Kind.JUMP);
    assertThat(found(start, frame(car(1, new Vec(0, -99), Vec.Y, 4)))).containsExactly(Kind.JUMP);
    assertThat(found(start, frame(car(1, new Vec(-3.5, -99), Vec.X, 4))))
        .containsExactly(Kind.JUMP);
  }

  @Test
  void carsComeAndGoAtOpenEnds() {
    assertThat(found(frame(), frame(northbound(1, -213, 4)))).isEmpty();
    assertThat(found(frame(), frame(northbound(1, -212, 4)))).containsExactly(Kind.JUMP);
    assertThat(found(frame(northbound(1, 213, 4)), frame())).isEmpty();
    assertThat(found(frame(northbound(1, 212, 4)), frame())).containsExactly(Kind.VANISHED);
    assertThat(found(frame(northbound(1, -14.5, 4)), frame())).containsExactly(Kind.VANISHED);
  }

  @Test
  void drivewaysAreHalfwayAlongTheLanesOfMaps() {
    Seen[] halfway = frame(northbound(1, 114, 0));
    assertThat(shown(true, frame(), halfway, frame()).findings()).isEmpty();
    assertThat(found(frame(), halfway, frame())).containsExactly(Kind.JUMP, Kind.VANISHED);
    assertThat(shown(true, frame(northbound(1, 100, 0)), frame()).counts())
        .containsOnlyKeys(Kind.VANISHED);
  }

  @Test
  void aCarIsLeftOver() {
    Inspector inspector = shown(false, frame(northbound(1, -100, 0)));
    inspector.expectEmptyRoads();
    assertThat(inspector.counts()).containsOnlyKeys(Kind.LEFT_OVER);
  }
}
