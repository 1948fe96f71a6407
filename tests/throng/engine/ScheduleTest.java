package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static throng.engine.Sandbox.reopened;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sim.engine.SimState;
import sim.engine.Steppable;
import throng.space.Vec;

/** What MASON's users do with the schedule. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScheduleTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void killInAStepFinishesTheRunAfterThatStep(int threads) {
    Sandbox model =
        Sandbox.withRule(
                (m, bird) -> {
                  bird.score++;
                  if (m.step() == 3) {
                    m.kill();
                  }
                })
            .started(threads);
    model.runTo(100);
    assertThat(List.of(model.step(), model.status())).containsExactly(4L, Status.FINISHED);
    assertThat(model.birds.agents()).allMatch(bird -> bird.score == 4);
    assertThat(reopened(model, Sandbox::new).status()).isEqualTo(Status.FINISHED);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void soDoesAnotherSteppablesKill(int ordering) {
    Sandbox model = new Sandbox().started(1);
    model.schedule.scheduleOnce(3, ordering, SimState::finish);
    model.runTo(4);
    assertThat(List.of(model.step(), model.status())).containsExactly(4L, Status.FINISHED);
  }

  @Test
  void killAtTheStartFinishesItAtOnceButTheConsolesStopDoesNot() {
    Sandbox stillborn =
        new Sandbox() {
          @Override
          protected void populate() {
            kill();
          }
        };
    assertThat(stillborn.started(1).status()).isEqualTo(Status.FINISHED);
    Sandbox stopped = new Sandbox().started(1);
    stopped.runTo(2);
    stopped.finish();
    assertThat(stopped.status()).isEqualTo(Status.RUNNING);
  }

  @Test
  void theModelStepsAtOrderingZero() {
    Sandbox model = new Sandbox().started(1);
    List<Long> seen = new ArrayList<>();
    model.schedule.scheduleOnce(5, -1, state -> seen.add(model.step()));
    model.schedule.scheduleOnce(5, 1, state -> seen.add(model.step()));
    model.runTo(6);
    assertThat(seen).containsExactly(5L, 6L);
  }

  static final class Eventful extends Sandbox {
    @Saved final List<String> diary = new ArrayList<>();
    transient int observed;

    Eventful() {
      afterEachStep(state -> observed++);
    }

    record Note(String text) implements Steppable {
      @Override
      public void step(SimState state) {
        ((Eventful) state).diary.add(text + " at " + state.schedule.getTime());
      }
    }

    /** A Poisson process of ten arrivals a step. */
    enum Arrival implements Steppable {
      NEXT;

      @Override
      public void step(SimState state) {
        Eventful model = (Eventful) state;
        model.birds.add(Vec.ZERO, Vec.X);
        model.schedule.scheduleOnceIn(model.random().exponential() / 10, this);
      }
    }

    record Reward(Bird bird) implements Steppable {
      @Override
      public void step(SimState state) {
        List<String> diary = ((Eventful) state).diary;
        diary.add(bird.toString());
        bird.score = diary.size();
      }
    }
  }

  @Test
  void eventsHappenByTimeOrderingAndArrivalAlsoAfterACheckpoint() {
    Eventful model = new Eventful();
    model.stepping(m -> model.diary.add("step")).started(1);
    model.schedule.scheduleOnce(1, 1, new Eventful.Note("late"));
    model.schedule.scheduleOnce(1, new Eventful.Note("first"));
    model.schedule.scheduleOnce(1, new Eventful.Note("second"));
    model.schedule.scheduleOnce(0.5, 9, new Eventful.Note("between"));
    model.runTo(1);
    Eventful copy = reopened(model, Eventful::new);
    copy.stepping(m -> copy.diary.add("step")).runTo(2);
    model.runTo(2);
    assertThat(copy.diary)
        .containsExactly(
            "step", "between at 0.5", "first at 1.0", "second at 1.0", "step", "late at 1.0")
        .isEqualTo(model.diary);
    assertThat(copy.schedule.getSteps()).isEqualTo(2);
  }

  @Test
  void anEventThatSchedulesItselfKeepsItsRate() {
    Eventful model = new Eventful();
    model.set("count", 0);
    model.stepping(m -> {}).started(1).schedule.scheduleOnce(Eventful.Arrival.NEXT);
    model.runTo(1001);
    // 10,000 are expected, with a standard deviation of 100.
    assertThat(model.birds.count()).isBetween(9600, 10_400);
  }

  @Test
  void eventsThatAgentsScheduleOnSeveralThreadsKeepTheirOrder() {
    ModelCheck.assertSound(
        () -> {
          Eventful model = new Eventful();
          model.rule =
              (m, bird) -> {
                bird.wander();
                if (bird.draw() > 0.5) {
                  m.schedule.scheduleOnceIn(4, new Eventful.Reward(bird));
                }
              };
          return model;
        },
        30);
  }

  @Test
  void anObserverIsAttachedAgainOnceAndKeepsNothingFromBeingSaved() {
    Eventful model = new Eventful();
    model.started(1).runTo(3);
    Eventful copy = reopened(model, Eventful::new);
    copy.runTo(5);
    model.started(1).runTo(4);
    assertThat(List.of(copy.observed, model.observed)).containsExactly(2, 7);

    Sandbox late = new Sandbox().stepping(m -> m.afterEachStep(state -> {})).started(1);
    assertThatThrownBy(() -> late.runTo(1))
        .hasMessageContaining("afterEachStep() in the model's constructor");
  }

  @Test
  void aParameterThatTheModelSetsItselfIsNoChangeFromOutside() {
    Sandbox model = new Sandbox().stepping(m -> m.set("pace", 0.5)).started(1);
    model.runTo(1);
    assertThat(model.pace.get()).isEqualTo(0.5);
    assertThat(model.changes()).isEmpty();
    assertThat(reopened(model, Sandbox::new).pace.get()).isEqualTo(0.5);
    assertThat(model.started(1).pace.get()).isEqualTo(0.2);
  }

  @Test
  void noCallOfTheModelHangsOnAWorkerThread() {
    Sandbox model =
        Sandbox.withRule(
                (m, bird) -> {
                  m.set("pace", 0.2).fieldForPortrayal();
                  bird.score = m.field2D().size();
                  assertThatThrownBy(() -> m.writeToCheckpoint(OutputStream.nullOutputStream()))
                      .hasMessageContaining("in the middle of a step");
                })
            .started(4);
    model.runTo(20);
    assertThat(model.birds.mean(bird -> bird.score)).isEqualTo(60);
  }

  @Test
  void whatIsScheduledBeforeTheStartIsSaidToBeDropped() {
    Sandbox model = new Sandbox();
    model.schedule.scheduleRepeating(state -> {});
    assertThat(model.started(1).warnings()).singleElement().asString().contains("before the start");
    assertThat(model.started(1).warnings()).isEmpty();
  }

  static final class Early extends Sandbox {
    @Saved int rung;

    record Bell() implements Steppable {
      @Override
      public void step(SimState state) {
        ((Early) state).rung++;
      }
    }

    @Override
    protected void index() {
      schedule.scheduleOnce(2, new Bell());
      schedule.scheduleOnceIn(6, new Bell());
    }
  }

  @Test
  void whatAHookSchedulesHappensOnceThoughACheckpointRunsItAgain() {
    Early model = new Early();
    model.started(1).runTo(4);
    Early copy = reopened(model, Early::new);
    copy.runTo(20);
    assertThat(copy.rung).isEqualTo(2);
  }

  @Test
  void aLoopThatWaitsForARemovalToCountIsStopped() {
    Sandbox model =
        new Sandbox()
            .stepping(
                m -> {
                  while (m.birds.count() > 5) {
                    m.birds.agents().get(0).remove();
                  }
                });
    assertThatThrownBy(() -> model.started(1).runTo(1)).hasMessageContaining("again and again");
  }
}
