package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;
import sim.util.Double2D;
import throng.Trials;
import throng.space.Vec;

class FieldTest {
  private static Agent<?> agent(Model model, int id) {
    return model.populations().get(0).withId(id).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3.1, 4.1, 7.7, 10, 13.37})
  void masonsOwnToroidalQueryFindsEveryNeighbor(double side) {
    Model model = Trials.started("vicsek count=200 box-size=" + side, 1);
    model.runTo(2);
    Continuous2D field = model.field2D();
    for (Agent<?> agent : model.populations().get(0).agents()) {
      List<Object> expected = new ArrayList<>(List.of(agent));
      Neighbors<?> ours = agent.neighborsWithin(1);
      for (int k = 0; k < ours.count(); k++) {
        expected.add(ours.agent(k));
      }
      Object[] masons =
          field
              .getNeighborsExactlyWithinDistance(field.getObjectLocation(agent), 1, true)
              .toArray();
      assertThat(masons).hasSameElementsAs(expected);
    }
  }

  @Test
  void settingALocationMovesTheAgentBeforeTheNextStep() {
    Model model = Trials.started("vicsek speed=0", 1);
    model.field2D().setObjectLocation(agent(model, 7), new Double2D(12, 3));
    model.runTo(1);
    assertThat(agent(model, 7).position()).isEqualTo(new Vec(2, 3));
    assertThat(model.field2D().getObjectLocation(agent(model, 7))).isEqualTo(new Double2D(2, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aMoveMadeByAnotherSteppableIsNotLost(int ordering) {
    Model model = Trials.started("vicsek speed=0", 1);
    Continuous2D field = model.field2D();
    model.schedule.scheduleOnce(
        (Steppable) state -> field.setObjectLocation(agent(model, 7), new Double2D(2, 3)),
        ordering);
    model.runTo(2);
    assertThat(agent(model, 7).position()).isEqualTo(new Vec(2, 3));
  }

  @Test
  void aMoveIsInTheNextCheckpoint(@TempDir Path folder) throws IOException {
    Model model = Trials.started("vicsek", 1);
    model.field2D().setObjectLocation(agent(model, 7), new Double2D(2, 3));
    Checkpoints.write(model, folder.resolve("a.checkpoint"));
    assertThat(agent(Checkpoints.read(folder.resolve("a.checkpoint")), 7).position())
        .isEqualTo(new Vec(2, 3));
  }

  @Test
  void replayingTheChangesRepeatsTheRunHoweverItWasWatched() {
    Model played = Trials.started("vicsek speed=0.3", 9);
    played.runTo(5);
    for (double radius : new double[] {2, 0.4, 1.3}) {
      played.set("radius", radius);
      played.measures().get(0).now();
      agent(played, 3).moveTo(new Vec(radius, 1));
      agent(played, 3).neighborsWithin(1);
    }
    played.runTo(9);
    played.field2D().setObjectLocation(agent(played, 8), new Double2D(5, 5));
    agent(played, 2).setHeading(Vec.Y);
    played.set("noise", 0.7).set("noise", 0.3);
    played.runTo(30);

    Model replayed = Trials.started("vicsek speed=0.3", 9);
    replayed.replay(played.changes());
    replayed.runTo(30);
    assertThat(replayed.stateHash()).isEqualTo(played.stateHash());
    assertThat(replayed.changes()).isEqualTo(played.changes());
    assertThat(replayed.quantity("polarization").result())
        .isEqualTo(played.quantity("polarization").result());
  }

  @Test
  void turningAnAgentKeepsItsWaitingMove() {
    Model model = Trials.started("vicsek speed=0", 1);
    model.field2D().setObjectLocation(agent(model, 7), new Double2D(1, 1));
    agent(model, 7).setHeading(Vec.X);
    model.runTo(1);
    assertThat(agent(model, 7).position()).isEqualTo(new Vec(1, 1));
  }
}
