package throng.models.vicsek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import throng.Trials;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.space.Vec;

/** Steps without noise, worked by hand. */
class ParticleTest {
  private static final Vec DIAGONAL = new Vec(1, 1).unit();

  /** Two particles that see each other across the seam, heading along x and along y. */
  private static Vicsek pair(String settings) {
    Vicsek model = (Vicsek) Trials.started("vicsek count=2 noise=0 speed=0 " + settings, 1);
    particle(model, 0).moveTo(new Vec(9.8, 5));
    particle(model, 0).setHeading(Vec.X);
    particle(model, 1).moveTo(new Vec(0.3, 5));
    particle(model, 1).setHeading(Vec.Y);
    return model;
  }

  private static Particle particle(Vicsek model, int id) {
    return model.flock.agents().get(id);
  }

  private static Particle after(Vicsek model, int steps, int id) {
    model.runTo(steps);
    return particle(model, id);
  }

  private static void assertClose(Vec actual, Vec expected) {
    assertThat(actual.minus(expected).length())
        .as("%s, not %s", expected, actual)
        .isLessThan(1e-12);
  }

  @Test
  void bothTakeTheMeanHeadingAndMoveWithIt() {
    Particle first = after(pair("speed=0.5"), 1, 0);
    assertClose(first.heading(), DIAGONAL);
    assertClose(first.position(), new Vec(-0.2, 5).plus(DIAGONAL.times(0.5)));
  }

  @Test
  void withTheOldHeadingItMovesFirst() {
    assertClose(after(pair("speed=0.5 move-with=old-heading"), 1, 0).position(), new Vec(0.3, 5));
  }

  @Test
  void inSequenceTheSecondReadsTheFirstsNewHeadingFromItsOldPlace() {
    assertClose(
        after(pair("update=sequential speed=4"), 1, 1).heading(), Vec.Y.plus(DIAGONAL).unit());
  }

  @Test
  void opposedHeadingsCancelAndStay() {
    Vicsek model = pair("");
    particle(model, 1).setHeading(Vec.X.times(-1));
    assertClose(after(model, 1, 0).heading(), Vec.X);
  }

  @Test
  void topologicalNeighborsCountAtAnyDistance() {
    Vicsek model = pair("neighborhood=topological nearest=1");
    particle(model, 1).moveTo(new Vec(5, 0));
    assertClose(after(model, 1, 0).heading(), DIAGONAL);
  }

  @Test
  void aDelayHoldsTheHeadingsWithoutNoiseAndThenActsOnOldOnes() {
    assertClose(after(pair("delay=2 noise=1"), 2, 0).heading(), Vec.X);
    Vicsek model = pair("delay=2");
    assertClose(after(model, 3, 0).heading(), DIAGONAL);
    assertClose(after(model, 4, 0).heading(), DIAGONAL.plus(Vec.Y).unit());
  }

  @Test
  void pastNeighborsCountAfterTheyHaveLeftAndCurrentOnesDoNot() {
    assertClose(after(pair("delay=1 speed=2 delay-neighbors=past"), 2, 0).heading(), DIAGONAL);
    assertClose(after(pair("delay=1 speed=2 delay-neighbors=current"), 2, 0).heading(), Vec.X);
  }

  @Test
  void susceptibilityAndBinderComeFromTheMomentsOfThePolarization() {
    Model model = Trials.started("vicsek count=50 noise=0.5", 3);
    List<Double> values = new ArrayList<>();
    for (int step = 1; step <= 200; step++) {
      model.runTo(step);
      values.add(model.measures().get(0).now());
    }
    double[] moment = new double[5];
    for (int n = 1; n < moment.length; n++) {
      int power = n;
      moment[n] =
          values.stream().mapToDouble(value -> Math.pow(value, power)).average().orElseThrow();
    }
    assertThat(model.quantity("susceptibility").result())
        .isCloseTo(50 * (moment[2] - moment[1] * moment[1]), within(1e-10));
    assertThat(model.quantity("binder").result())
        .isCloseTo(1 - moment[4] / (3 * moment[2] * moment[2]), within(1e-10));
  }

  @Test
  void settingsThatDoNotFitTogetherAreRefused() {
    assertThat(Trials.started("vicsek radius=5", 1).isStarted()).isTrue();
    assertThatThrownBy(() -> Trials.started("vicsek radius=5.01", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("half of box-size");
    assertThatThrownBy(() -> Trials.started("vicsek neighborhood=topological count=6", 1))
        .hasMessageContaining("less than count");
  }
}
