package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import throng.Trials;
import throng.space.Vec;

class RandomOrderTest {
  @Test
  void everyOrderIsEquallyLikely() {
    List<Integer> order = new ArrayList<>();
    Sandbox model = Sandbox.withRule((m, bird) -> order.add(bird.id()));
    model.set("count", 4);
    model.stepping(m -> m.birds.step(Update.RANDOM)).started(2);
    Map<List<Integer>, Integer> seen = new HashMap<>();
    for (int step = 1; step <= 24_000; step++) {
      model.runTo(step);
      seen.merge(List.copyOf(order), 1, Integer::sum);
      order.clear();
    }
    assertThat(seen.keySet())
        .hasSize(24)
        .allSatisfy(ids -> assertThat(ids).containsExactlyInAnyOrder(0, 1, 2, 3));
    double chiSquared =
        seen.values().stream().mapToDouble(n -> (n - 1000.0) * (n - 1000) / 1000).sum();
    // The 99.9th percentile for 23 degrees of freedom.
    assertThat(chiSquared).isLessThan(49.7);
  }

  @Test
  void eachSeesTheMovesOfThoseBeforeItAndTheRunRepeats() {
    Sandbox model =
        Sandbox.withRule(
            (m, bird) -> {
              bird.moveTo(new Vec(3, 3));
              bird.score = bird.neighborsWithin(1e-9).count();
            });
    model.stepping(m -> m.birds.inRandomOrder(bird -> bird.step(m))).started(1).runTo(1);
    assertThat(model.birds.agents().stream().map(bird -> bird.score))
        .doesNotHaveDuplicates()
        .contains(0.0, 59.0);
    ModelCheck.assertSound(
        () ->
            Sandbox.withRule(
                    (m, bird) -> {
                      bird.score = bird.neighborsWithin(1).sumOfOffsets().x();
                      bird.wander();
                    })
                .stepping(m -> m.birds.step(Update.RANDOM)),
        30);
  }

  @Test
  void onlyAModelThatOptsInOffersIt() {
    assertThat(Update.values()).containsExactly(Update.SYNCHRONOUS, Update.SEQUENTIAL);
    assertThat(Models.create("highway", 0).parameter("update").range())
        .isEqualTo("synchronous or sequential");
    List<String> hashes = new ArrayList<>();
    for (String update : List.of("synchronous", "sequential", "random")) {
      Model model = Trials.started("vicsek update=" + update, 1);
      model.runTo(2);
      hashes.add(model.stateHash());
    }
    assertThat(hashes).doesNotHaveDuplicates();
  }

  @Test
  void whoeverHasBeenEatenNeitherActsNorIsEatenAgain() {
    int[] meals = {0};
    Sandbox model =
        Sandbox.withRule(
            (m, bird) -> {
              assertThat(bird.isPresent()).isTrue();
              Agent<?> prey = bird.nearestNeighbors(1).agent(0);
              if (prey.isPresent()) {
                prey.remove();
                meals[0]++;
              }
            });
    model.stepping(m -> m.birds.step(Update.RANDOM)).started(1).runTo(2);
    assertThat(meals[0]).isPositive().isEqualTo(60 - model.birds.count());
  }
}
