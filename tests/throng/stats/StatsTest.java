package throng.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import throng.space.Bodies;
import throng.space.Space;
import throng.space.Vec;
import throng.space.Workers;

class StatsTest {
  /** A chain of three across the seam, and a loner. The speeds differ on purpose. */
  private static Bodies four() {
    Bodies bodies = new Bodies(Space.periodic(2, 10));
    bodies.add(new Vec(9.5, 1), new Vec(2, 0));
    bodies.add(new Vec(0.3, 1), new Vec(0, 3));
    bodies.add(new Vec(1.1, 1), new Vec(0, 1));
    bodies.add(new Vec(5, 5), new Vec(-1, 0));
    bodies.sort(1, Workers.ONE);
    return bodies;
  }

  @Test
  void polarizationIsTheLengthOfTheMeanDirection() {
    assertThat(Order.polarization(four())).isCloseTo(0.5, within(1e-15));
  }

  @Test
  void localOrderCountsOneselfAndSkipsLoners() {
    LocalOrder local = LocalOrder.of(four(), 1);
    assertThat(local.order())
        .isCloseTo((Math.sqrt(2) / 2 + Math.sqrt(5) / 3 + 1) / 3, within(1e-15));
    assertThat(local.company()).isEqualTo(0.75);
  }

  @Test
  void groupsAreJoinedThroughChains() {
    assertThat(new Groups(four(), 1).count()).isEqualTo(2);
    assertThat(new Groups(four(), 1).largestShare()).isEqualTo(0.75);
    assertThat(new Groups(four(), 0.5).count()).isEqualTo(4);
  }

  @Test
  void millingIsOneOnARingWhateverItsRadiusAndZeroInAStraightSchool() {
    Bodies ring = new Bodies(Space.unbounded(3));
    Bodies school = new Bodies(Space.unbounded(3));
    for (int i = 0; i < 6; i++) {
      Vec outward = Vec.atAngle(i * Math.PI / 3);
      ring.add(outward.times(7).plus(Vec.Z), Vec.Z.cross(outward).times(3));
      school.add(outward, Vec.X);
    }
    assertThat(Order.milling(ring)).isCloseTo(1, within(1e-12));
    assertThat(Order.milling(school)).isCloseTo(0, within(1e-12));
    ring.sort(1, Workers.ONE);
    assertThat(Spacing.meanNearestDistance(ring)).isCloseTo(7, within(1e-12));
  }

  @Test
  void rankCorrelationSharesRanksAmongTies() {
    assertThat(Ranks.correlation(new double[] {1, 10, 100}, new double[] {3, 2, -9})).isEqualTo(-1);
    assertThat(Ranks.correlation(new double[] {1, 2, 3}, new double[] {5, 5, 7}))
        .isCloseTo(Math.sqrt(0.75), within(1e-15));
  }

  @Test
  void cellsHoldDensityAndMomentumAsMultiplesOfTheMeanDensity() {
    CellAverages cells = new CellAverages(four(), 2);
    assertThat(
            new double[] {
              cells.density(0, 0), cells.density(1, 0), cells.density(0, 1), cells.density(1, 1)
            })
        .containsExactly(2, 1, 0, 1);
    assertThat(cells.momentum(0, 0)).isEqualTo(new Vec(0, 2));
  }
}
