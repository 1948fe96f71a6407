package throng.models.couzin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import throng.Trials;
import throng.space.Vec;

/** Steps without noise, worked by hand. */
class IndividualTest {
  private static final String NIMBLE = "turn-rate=1800 ";

  /** The new heading of one at the origin heading along +x, among others that head along +z. */
  private static Vec headingAmong(String settings, Vec... others) {
    Couzin model =
        (Couzin)
            Trials.started(
                "couzin noise=0 dimensions=3 count=" + (others.length + 1) + " " + settings, 1);
    for (Individual one : model.group.agents()) {
      one.moveTo(one.id() == 0 ? Vec.ZERO : others[one.id() - 1]);
      one.setHeading(one.id() == 0 ? Vec.X : Vec.Z);
    }
    model.runTo(1);
    return model.group.agents().get(0).heading();
  }

  private static void assertAlong(Vec actual, Vec direction) {
    assertThat(actual.minus(direction.unit()).length()).as("%s", actual).isLessThan(1e-12);
  }

  @Test
  void repulsionOverridesEverythingAlsoFromTheBlindCone() {
    assertAlong(headingAmong(NIMBLE, new Vec(-0.4, 0.3), new Vec(5, 0)), new Vec(0.8, -0.6));
  }

  @Test
  void theZonesAreNormalizedOrRaw() {
    Vec[] others = {new Vec(1.5, 0), new Vec(0, 5), new Vec(0, 9)};
    assertAlong(headingAmong(NIMBLE, others), new Vec(0, 1, 1));
    assertAlong(headingAmong(NIMBLE + "zone-sums=raw", others), new Vec(0, 2, 1));
  }

  @Test
  void thoseBehindTooFarOrAtTheSamePointAreIgnored() {
    assertAlong(headingAmong(NIMBLE, new Vec(-5, 4), new Vec(0, 14), Vec.ZERO), Vec.X);
    assertAlong(headingAmong(NIMBLE + "outer-radius=15", new Vec(0, 14)), Vec.Y);
  }

  @Test
  void aTurnIsLimitedAlsoStraightBack() {
    assertAlong(headingAmong("", new Vec(0, 5)), Vec.atAngle(Math.toRadians(4)));
    assertThat(headingAmong("", new Vec(0.5, 0)).x())
        .isCloseTo(Math.cos(Math.toRadians(4)), within(1e-12));
  }

  @Test
  void theInformedAddTheirGoalAlsoWhenAvoiding() {
    String informed = NIMBLE + "rules=informed informed=1";
    assertAlong(
        headingAmong(informed, new Vec(0, 5)), new Vec(1, 1, 1).unit().plus(new Vec(0.5, 0)));
    assertAlong(headingAmong(informed, new Vec(0, 0.5)), new Vec(0.5, -1));
  }

  @Test
  void theFasterSortToTheFrontAndTheMoreAloofToTheEdge() {
    assertThat(Trials.run("couzin/sorting count=50", 3, 500, 500).mean("front-sorting"))
        .isGreaterThan(0.5);
    assertThat(
            Trials.run("couzin orientation-width=3 repulsion-variation=0.2 count=50", 3, 500, 500)
                .mean("edge-sorting"))
        .isGreaterThan(0.3);
    assertThat(Trials.run("couzin count=10", 1, 0, 20).mean("front-sorting")).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "outer-radius=1.9",
        "rules=informed social-radius=0.9",
        "rules=informed informed=101",
        "informed=1"
      })
  void settingsThatDoNotFitAreRefusedByName(String settings) {
    String name = settings.substring(settings.lastIndexOf(' ') + 1, settings.lastIndexOf('='));
    assertThatThrownBy(() -> Trials.started("couzin " + settings, 1))
        .hasMessageStartingWith("The parameter " + name);
  }
}
