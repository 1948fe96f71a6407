package throng.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "9.5, 9.5",
    "10, 0",
    "12.5, 2.5",
    "-0.5, 9.5",
    "-1e-20, 0",
    "-10, 0",
    "47, 7",
    "-33, 7"
  })
  void wrappingEndsInsideTheBox(double x, double wrapped) {
    assertThat(Space.periodic(2, 10).wrap(new Vec(x, 1)).x()).isCloseTo(wrapped, within(0.0));
  }

  @Test
  void offsetsCrossOnlyThePeriodicSeams() {
    assertThat(Space.periodic(3, 10).offset(new Vec(1, 9, 5), new Vec(9, 1, 6)))
        .isEqualTo(new Vec(-2, 2, 1));
    assertThat(Space.corridor(10, 10).offset(new Vec(1, 9), new Vec(9, 1)))
        .isEqualTo(new Vec(-2, -8));
  }

  @Test
  void clampingStopsOnlyAtWalls() {
    assertThat(Space.corridor(10, 3).clamp(new Vec(12, 5))).isEqualTo(new Vec(12, 3));
    assertThat(Space.unbounded(3).clamp(new Vec(-1, -2, -3))).isEqualTo(new Vec(-1, -2, -3));
  }

  @Test
  void tiltingKeepsItsAngleAndGoesAllRoundAlsoAtThePoles() {
    for (Vec axis :
        List.of(Vec.Z, Vec.Z.times(-1), Vec.X, new Vec(1e-9, 0, -1), new Vec(1, -2, -2).unit())) {
      VecSum sum = new VecSum();
      for (int i = 0; i < 8; i++) {
        Vec tilted = axis.tilted(0.6, 0.8, i * Math.PI / 4);
        assertThat(tilted.length()).isCloseTo(1, within(1e-12));
        assertThat(tilted.dot(axis)).isCloseTo(0.6, within(1e-12));
        sum.add(tilted);
      }
      assertThat(sum.mean().minus(axis.times(0.6)).length()).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5", "-0.5", "3", "-3", "4", "-40"})
  void rotationIsCounterclockwise(double angle) {
    Vec expected = new Vec(-2 * Math.sin(angle), 2 * Math.cos(angle));
    assertThat(new Vec(0, 2).rotated(angle).minus(expected).length()).isLessThan(1e-14);
  }
}
