package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import sim.field.grid.DoubleGrid2D;
import sim.util.Double2D;
import throng.engine.Sandbox.Bird;
import throng.space.Space;
import throng.space.Vec;

/** Mistakes beyond those of {@code HabitsTest}, and their remedies. */
class ModelCheckTest {
  private static void assertFound(Supplier<Model> factory, String... words) {
    assertThatThrownBy(() -> ModelCheck.assertSound(factory, 12))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(words);
  }

  private static void assertWarnsOnce(BiConsumer<Sandbox, Bird> rule, String words) {
    Sandbox model = Sandbox.withRule(rule).started(1);
    model.runTo(3);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .startsWith("Sandbox.Bird ")
        .contains(words);
    assertFound(() -> Sandbox.withRule(rule), "Step 1", words);
  }

  @Test
  void whatCostsNothingToSeeIsWarnedOfOnce() {
    assertWarnsOnce((m, bird) -> m.random.nextInt(6), "state.random");
    assertWarnsOnce((m, bird) -> m.random().uniform(), "the model's random()");
    assertWarnsOnce((m, bird) -> m.bird(0).setHeading(Vec.X), "moves or turns another");
    assertWarnsOnce((m, bird) -> bird.setHeading(Vec.ZERO), "length is not 1");
    assertWarnsOnce(
        (m, bird) -> {
          Neighbors<?> near = bird.neighborsWithin(1);
          bird.score = bird.neighborsWithin(2).count() - near.count();
        },
        "a later query has overwritten");
    Sandbox writing =
        Sandbox.withRule((m, bird) -> m.field2D().setObjectLocation(bird, new Double2D(1, 1)));
    writing.started(1).runTo(2);
    assertThat(writing.warnings())
        .singleElement()
        .asString()
        .contains("sets a location on the field");
  }

  @Test
  void theSameIsRightInASequentialPhase() {
    ModelCheck.assertSound(
        () ->
            Sandbox.withRule(
                    (m, bird) -> {
                      bird.score = m.random.nextGaussian() + m.random().uniform() + m.bird(0).score;
                      m.bird(1).moveBy(new Vec(0.01, 0));
                    })
                .stepping(m -> m.birds.step(Update.SEQUENTIAL)),
        12);
  }

  static final class Spreading extends Sandbox {
    final Snapshot<Bird, Double> scoreBefore = birds.snapshot(bird -> bird.score);

    Spreading() {
      rule = (m, bird) -> bird.score = bird.id() == 0 ? 1 : scoreBefore.of(bird(bird.id() - 1));
    }
  }

  @Test
  void aSnapshotPassesAValueOnByOneNeighborAStep() {
    Spreading model = new Spreading();
    model.started(3).runTo(7);
    assertThat(model.birds.sum(bird -> bird.score)).isEqualTo(7);
    assertThat(model.scoreBefore.of(model.bird(6))).as("between phases").isEqualTo(1);
    ModelCheck.assertSound(Spreading::new, 12);
  }

  @Test
  void anOutsideSourceOfChanceIsBlamedAlone() {
    CheckReport report =
        ModelCheck.run(
            () -> Sandbox.withRule((m, bird) -> bird.score = m.step() == 4 ? Math.random() : 0),
            12L,
            (done, total) -> {});
    assertThat(report.findings())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(List.of(found.kind(), found.step(), found.population(), found.field()))
                  .containsExactly("repeat", 5L, "birds", "score");
              assertThat(found.cause()).contains("Math.random()");
            });
  }

  static final class Shared extends Sandbox {
    static final class Totals {
      int met;
    }

    static int everywhere;
    @Saved final DoubleGrid2D scent = new DoubleGrid2D(3, 3);
    final transient AtomicInteger atomic = new AtomicInteger();
    final transient List<Bird> list = new ArrayList<>();
    final transient Totals totals = new Totals();

    Shared(BiConsumer<Shared, Bird> rule) {
      this.rule = (m, bird) -> rule.accept(this, bird);
    }
  }

  @Test
  void everyKindOfFieldOfTheModelIsWatched() {
    assertFound(() -> new Shared((m, bird) -> m.scent.field[1][1]++), "field scent changes within");
    assertFound(() -> new Shared((m, bird) -> m.atomic.incrementAndGet()), "field atomic changes");
    assertFound(() -> new Shared((m, bird) -> m.list.add(bird)), "field list changes");
    assertFound(() -> new Shared((m, bird) -> m.totals.met++), "field totals.met changes");
    assertFound(() -> new Shared((m, bird) -> Shared.everywhere++), "field everywhere changes");
    assertFound(() -> new Shared((m, bird) -> m.set("pace", 1)), "field pace changes");
  }

  @Test
  void stateThatACheckpointLosesIsNamed() {
    assertFound(
        () -> Sandbox.withRule((m, bird) -> bird.score = ++bird.scratch / 5),
        "Step 5: The field score of the birds differs after a checkpoint",
        "transient field Bird.scratch");
    class Resetting extends Sandbox {
      @Saved DoubleGrid2D food;

      @Override
      protected Space setUp() {
        food = new DoubleGrid2D(2, 2);
        return super.setUp();
      }
    }
    assertFound(
        () -> new Resetting().stepping(m -> ((Resetting) m).food.add(1)),
        "field food",
        "setUp() or index() changes it");
    class Unmarked extends Sandbox {
      int total;
    }
    assertFound(Unmarked::new, "Unmarked.total is neither @Saved nor transient");
  }

  @Test
  void aMeasureThatChangesTheStateIsFound() {
    class Meddling extends Sandbox {
      final Measure best = measure("best", "", "A score.", () -> bird(3).score = step());
    }
    assertFound(
        Meddling::new,
        "score of the birds differs without measuring: agent 3 has 0.0 instead of 1.0");
  }

  static final class Befriending extends Sandbox {
    @Saved final Set<Bird> known = new HashSet<>();
  }

  @Test
  void aHashSetOfAgentsIsSoundUntilTheRuleDependsOnItsOrder() {
    Supplier<Sandbox> keeping =
        () -> new Befriending().stepping(m -> ((Befriending) m).known.addAll(m.birds.agents()));
    ModelCheck.assertSound(keeping, 5);
    assertFound(
        () ->
            keeping
                .get()
                .stepping(
                    m -> {
                      Set<Bird> known = ((Befriending) m).known;
                      known.addAll(m.birds.agents());
                      known.stream().limit(30).forEach(bird -> bird.score++);
                    }),
        "HashSet of agents");
  }

  @Test
  void aFactoryMustMakeNewModels() {
    Sandbox only = new Sandbox();
    assertThatThrownBy(() -> ModelCheck.assertSound(() -> only))
        .hasMessageContaining("a new model at each call");
  }

  @Test
  void aWriteToAnotherIsFoundEvenIfItsOrderDoesNotMatter() {
    assertFound(
        () -> Sandbox.withRule((m, bird) -> m.bird(9).scratch += bird.id() == 3 ? 1 : 0),
        "Step 1: The field scratch of one of the birds is written by another");
  }

  @Test
  void aCheckpointFollowsTheFirstChangeOfATransientField() {
    assertFound(
        () ->
            Sandbox.withRule(
                (m, bird) -> {
                  bird.scratch |= m.step() == 4 ? 1 : 0;
                  bird.score = m.step() == 7 ? bird.scratch : 0;
                }),
        "Step 8",
        "transient field Bird.scratch");
  }

  @Test
  void aMoveThatReplacesAnotherIsWarnedOfButSound() {
    BiConsumer<Sandbox, Bird> twice = (m, bird) -> List.of(Vec.X, Vec.Y).forEach(bird::moveBy);
    CheckReport report = ModelCheck.run(() -> Sandbox.withRule(twice), 3L, (done, total) -> {});
    assertThat(report.findings()).isEmpty();
    assertThat(report.warnings()).singleElement().asString().contains("moveBy() twice");
    Sandbox inOrder = Sandbox.withRule(twice).stepping(m -> m.birds.step(Update.RANDOM));
    inOrder.started(1).runTo(1);
    assertThat(inOrder.warnings()).isEmpty();
  }
}
