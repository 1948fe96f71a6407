package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sim.engine.Steppable;
import sim.field.continuous.Continuous2D;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.Oriented2D;
import sim.portrayal.SimplePortrayal2D;
import sim.portrayal.continuous.ContinuousPortrayal2D;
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

  @ParameterizedTest
  @EnumSource(Activation.class)
  void withinAPhaseItShowsTheStateBeforeThatPhase(Activation order) {
    Map<Agent<?>, Vec> before = new HashMap<>();
    Sandbox model =
        Sandbox.withRule(
            (m, bird) -> {
              bird.wander();
              before.forEach(
                  (other, at) ->
                      assertThat(m.field2D().getObjectLocation(other))
                          .isEqualTo(new Double2D(at.x(), at.y())));
              bird.score++;
            });
    model.stepping(
        m -> {
          for (int phase = 0; phase < 2; phase++) {
            m.birds.agents().forEach(bird -> before.put(bird, bird.position()));
            m.birds.step(order);
          }
        });
    model.started(3).runTo(3);
    assertThat(model.birds.mean(bird -> bird.score)).isEqualTo(6);
  }

  @Test
  void aRuleAndAMeasureThatFollowTheOrderOfItsBagsRepeat() {
    class Asking extends Sandbox {
      final Measure x = measure("x", "", "Of one.", () -> field2D().getObjectLocation(bird(0)).x);
    }
    Supplier<Asking> factory =
        () -> {
          Asking model = new Asking();
          model.rule =
              (m, bird) -> {
                Continuous2D field = m.field2D();
                Object first =
                    field.getNeighborsWithinDistance(field.getObjectLocation(bird), 1, true).get(0);
                bird.friend = (Sandbox.Bird) first;
                bird.wander();
              };
          return model;
        };
    ModelCheck.assertSound(factory, 30);
    Asking model = factory.get();
    model.started(1).runTo(5);
    assertThat(model.x.now()).isEqualTo(model.bird(0).position().x());
  }

  @Test
  void anAgentMayMoveItselfOnTheFieldInASequentialPhase() {
    Sandbox model =
        Sandbox.withRule(
            (m, bird) -> m.field2D().setObjectLocation(bird, new Double2D(7 + m.step(), 2)));
    model.stepping(m -> m.birds.step(Update.RANDOM)).started(1).runTo(3);
    assertThat(model.birds.agents()).allMatch(bird -> bird.position().equals(new Vec(3, 2)));
    assertThat(model.changes()).isEmpty();
    assertThat(model.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"couzin dimensions=2", "couzin/torus", "swarm-chemistry", "vicsek"})
  void masonsPortrayalFindsEveryAgentInsideItsPicture(String what) {
    Model model = Trials.started(what, 1);
    ContinuousPortrayal2D portrayal = new ContinuousPortrayal2D();
    portrayal.setField(model.fieldForPortrayal());
    List<Point2D> drawn = new ArrayList<>();
    portrayal.setPortrayalForAll(
        new SimplePortrayal2D() {
          @Override
          public void draw(Object agent, Graphics2D graphics, DrawInfo2D info) {
            drawn.add(new Point2D.Double(info.draw.x, info.draw.y));
          }
        });
    Rectangle2D picture = new Rectangle2D.Double(0, 0, 300, 300);
    for (int step : new int[] {0, 1, 150}) {
      model.runTo(step);
      drawn.clear();
      portrayal.draw(
          null,
          new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
          new DrawInfo2D(null, portrayal, picture, picture));
      assertThat(drawn).hasSize(model.populations().get(0).count()).allMatch(picture::contains);
      assertThat(drawn)
          .as("spread over the picture")
          .anyMatch(spot -> spot.distance(150, 150) > 35);
    }
  }

  @Test
  void aDragOnThatFieldMovesTheAgentByAsMuch() {
    Model model = Trials.started("couzin", 1);
    Continuous2D field = model.fieldForPortrayal();
    Agent<?> agent = agent(model, 7);
    Vec expected = agent.position().plus(new Vec(1, -2));
    field.setObjectLocation(agent, field.getObjectLocation(agent).add(new Double2D(1, -2)));
    model.stateHash();
    assertThat(agent.position().minus(expected).length()).isLessThan(1e-12);
    agent.setHeading(new Vec(0, -1));
    assertThat(((Oriented2D) agent).orientation2D()).isEqualTo(-Math.PI / 2);
  }
}
