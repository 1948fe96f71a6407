package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import sim.engine.SimState;
import throng.Trials;
import throng.space.Space;
import throng.space.Vec;

class PopulationTest {
  /** Three agents at x = 0, 1, 2, and a step that the test chooses. */
  static final class Queue extends Countdown {
    final Population<Follower> line = population("line", Follower::new);
    final Tally sums = tally("sums");
    private final transient Consumer<Population<Follower>> phases;

    Queue(Consumer<Population<Follower>> phases) {
      this.phases = phases;
      setThreads(2);
      start();
    }

    @Override
    protected Space setUp() {
      return Space.unbounded(2);
    }

    @Override
    protected void populate() {
      for (int x = 0; x < 3; x++) {
        line.add(new Vec(x, 0), new Vec(x, 0));
      }
    }

    @Override
    protected void advance() {
      phases.accept(line);
    }

    /** Each agent's x and its velocity's x after one step. */
    List<Vec> stepped() {
      runTo(1);
      return line.agents().stream()
          .map(one -> new Vec(one.position().x(), one.velocity().x()))
          .toList();
    }
  }

  /** Takes the position and velocity of the one before it, plus 10. */
  static final class Follower extends Agent<Queue> {
    @Override
    public void step(SimState state) {
      Follower before = model().line.agents().get((id() + 2) % 3);
      moveTo(before.position().plus(new Vec(10, 0)));
      setVelocity(before.velocity().plus(new Vec(10, 0)));
    }
  }

  @Test
  void togetherEveryoneReadsTheOldState() {
    assertThat(new Queue(line -> line.step(Update.SYNCHRONOUS)).stepped())
        .containsExactly(new Vec(12, 12), new Vec(10, 10), new Vec(11, 11));
  }

  @Test
  void inOrderEachSeesThoseBeforeIt() {
    assertThat(new Queue(line -> line.step(Update.SEQUENTIAL)).stepped())
        .containsExactly(new Vec(12, 12), new Vec(22, 22), new Vec(32, 32));
  }

  @Test
  void positionsCanWaitWhileMotionsDoNot() {
    assertThat(new Queue(Population::stepInOrderMovingTogether).stepped())
        .containsExactly(new Vec(12, 12), new Vec(10, 22), new Vec(11, 32));
  }

  @Test
  void aRemovedAgentLeavesTheOthersAsTheyWere() {
    Queue queue = new Queue(line -> line.together(one -> line.agents().get(1).remove()));
    Follower removed = queue.line.agents().get(1);
    assertThat(queue.stepped()).containsExactly(new Vec(0, 0), new Vec(2, 2));
    assertThat(queue.line.withId(2)).isPresent();
    assertThat(queue.line.withId(1)).isEmpty();
    assertThatThrownBy(removed::position).hasMessageContaining("Follower 1 is not in the model");
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCaller() {
    Queue queue = new Queue(line -> line.together(one -> one.setHeading(Vec.X)));
    assertThatThrownBy(queue::stepped)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("velocities, not headings");
  }

  @Test
  void agentsComeAndGoWithRisingIds() {
    Hunt hunt = (Hunt) Trials.started("hunt", 1);
    hunt.runTo(60);
    List<Hunt.Hare> hares = hunt.hares.agents();
    assertThat(hares).extracting(Agent::id).isSorted().doesNotHaveDuplicates();
    assertThat(hares.stream().filter(hare -> hare.parent < 0).count()).isBetween(1L, 299L);
    assertThat(hares).anyMatch(hare -> hare.parent >= 0 && hare.id() >= 300);
  }

  @Test
  void statisticsCoverTheStepsAfterTheBurnInUntilTheModelEndsItself() {
    Countdown model = (Countdown) Trials.started("countdown from=6", 1);
    model.setLength(new RunLength(100, 2));
    model.runTo(100);
    assertThat(model.step()).isEqualTo(6);
    assertThat(model.status()).isEqualTo(Status.STALLED);
    assertThat(model.remaining.mean()).isEqualTo((3 + 2 + 1 + 0) / 4.0);
    assertThat(model.remaining.variance()).isCloseTo(1.25, within(1e-15));
    assertThat(model.remaining.meanFourthPower()).isEqualTo((81 + 16 + 1) / 4.0);
    assertThat(model.remaining.max()).isEqualTo(3);
  }

  @Test
  void aQueryOnAnotherAgentLeavesOnesOwnAnswerAlone() {
    Queue queue =
        new Queue(
            line ->
                line.together(
                    one -> {
                      Neighbors<Follower> mine = one.neighborsWithin(1.5, line);
                      int theirs = mine.agent(0).neighborsWithin(0.5).count();
                      one.setVelocity(new Vec(10 * mine.count() + theirs, 0));
                    }));
    assertThat(queue.stepped()).containsExactly(new Vec(0, 10), new Vec(1, 20), new Vec(2, 10));
  }

  @Test
  void aTallyRefusesThreadsThatWouldRace() {
    Queue queue = new Queue(line -> line.together(one -> one.model().sums.add(0, 1)));
    assertThatThrownBy(queue::stepped).hasMessageContaining("synchronous phase");
  }
}
