package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static throng.engine.Sandbox.reopened;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sim.field.grid.DoubleGrid2D;
import sim.field.grid.DoubleGrid3D;
import sim.field.grid.IntGrid2D;
import sim.field.grid.IntGrid3D;
import sim.field.network.Edge;
import sim.field.network.Network;
import sim.util.Bag;
import sim.util.Double2D;
import sim.util.Int3D;
import throng.space.Vec;

class SavedValuesTest {
  static final class Plain extends Sandbox {
    record Visit(Integer day, List<Double> stays) {}

    @Saved List<Integer> numbers = new ArrayList<>();
    @Saved Map<String, List<Long>> byName = new LinkedHashMap<>();
    @Saved Map<Integer, Double> sorted = new TreeMap<>();
    @Saved Map<Status, Integer> byStatus = new EnumMap<>(Status.class);
    @Saved Set<Character> letters = new HashSet<>();
    @Saved Deque<Vec> trail = new ArrayDeque<>();
    @Saved ArrayList<Optional<Visit>> visits = new ArrayList<>();
    @Saved double[][] ragged = {};
    @Saved String[][] words = {};
    @Saved List<int[]>[] nested;
    @Saved Vec[] places;
    @Saved String nothing = "something";
    @Saved DoubleGrid2D heat;
    @Saved DoubleGrid3D smoke;
    @Saved IntGrid2D cells = new IntGrid2D(0, 0);
    @Saved IntGrid3D voxels;
    @Saved Double2D home;
    @Saved Bag things = new Bag();
  }

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"})
  void plainValuesComeBackInTheirKindOfContainer() {
    Plain model = new Plain();
    model.start();
    model.numbers.addAll(Arrays.asList(3, null, -1));
    model.byName.put("z", List.of(1L));
    model.byName.put("a", null);
    model.sorted.putAll(Map.of(5, 0.5, 2, Double.NaN));
    model.byStatus.put(Status.STALLED, 2);
    model.letters.addAll(Set.of('é', 'b'));
    model.trail.add(Vec.X);
    model.visits.addAll(
        List.of(Optional.of(new Plain.Visit(null, List.of(1.5))), Optional.empty()));
    model.ragged = new double[][] {{1, 2}, null, {}, {-0.0}};
    model.words = new String[][] {null, {"a", null}};
    model.nested = new List[] {List.of(new int[] {4, 5})};
    model.places = new Vec[] {null, Vec.Y};
    model.nothing = null;
    model.heat = new DoubleGrid2D(new double[][] {{1, 2, 3}, {4, 5, 6}});
    model.smoke = new DoubleGrid3D(1, 2, 3, 0.25);
    model.voxels = new IntGrid3D(3, 2, 1, 7);
    model.home = new Double2D(1, -2);
    model.things.addAll(
        new Object[] {1, 1L, "1", null, new Int3D(1, 2, 3), new Plain.Visit(1, List.of())});

    Plain copy = reopened(model, Plain::new);
    assertThat(copy)
        .usingRecursiveComparison()
        .comparingOnlyFields(
            "numbers", "byName", "letters", "trail", "ragged", "words", "nested", "places",
            "nothing", "heat", "smoke", "cells", "voxels", "home")
        .isEqualTo(model);
    assertThat(copy.visits).isEqualTo(model.visits);
    assertThat(copy.things.toArray()).isEqualTo(model.things.toArray());
    assertThat(copy.byName.keySet()).containsExactly("z", "a");
    assertThat(copy.heat.getHeight()).isEqualTo(3);
    copy.numbers.add(7);
    copy.sorted.put(3, 0.0);
    copy.byStatus.put(Status.RUNNING, 1);
    assertThat(copy.sorted.toString()).isEqualTo("{2=NaN, 3=0.0, 5=0.5}");
    assertThat(copy.byStatus.keySet()).containsExactly(Status.RUNNING, Status.STALLED);
  }

  static final class Holding extends Sandbox {
    @Saved final List<String> log = new ArrayList<>();
    @Saved final DoubleGrid2D heat = new DoubleGrid2D(2, 2);
    @Saved final List<String> fixed = List.of("a");
    final Measure entries = measure("entries", "", "In the log.", log::size);
    final Measure hottest = measure("hottest", "", "Of the cells.", heat::max);
  }

  @Test
  void aMeasureThatHoldsAFinalContainerSeesItsRestoredContent() {
    Holding model = new Holding();
    model.start();
    model.log.add("one");
    model.heat.set(1, 1, 9);
    Holding copy = reopened(model, Holding::new);
    assertThat(List.of(copy.entries.now(), copy.hottest.now())).containsExactly(1.0, 9.0);
    assertThat(copy.fixed).containsExactly("a");
  }

  static final class Social extends Sandbox {
    @Saved Bird leader;
    @Saved Map<Bird, List<Agent<?>>> followers = new HashMap<>();
    @Saved Network ties = new Network();
    @Saved Map<Integer, Integer> ranks = new TreeMap<>();
  }

  @Test
  void referencesLeadToTheSameAgentsEvenRemovedOnes() {
    Social model = new Social();
    model.started(1);
    Sandbox.Bird parent = model.bird(5);
    Sandbox.Bird grandparent = model.bird(6);
    model.bird(0).friend = model.bird(1);
    model.bird(1).friend = model.bird(0);
    model.bird(2).friend = parent;
    parent.friend = grandparent;
    grandparent.friend = parent;
    grandparent.score = 42;
    model.leader = model.bird(7);
    model.followers.put(model.bird(7), List.of(parent, model.bird(8)));
    model.stepping(m -> List.of(parent, grandparent).forEach(Agent::remove)).runTo(1);

    Social copy = reopened(model, Social::new);
    assertThat(copy.bird(0).friend).isSameAs(copy.bird(1));
    assertThat(copy.bird(1).friend).isSameAs(copy.bird(0));
    assertThat(copy.bird(3).friend).isNull();
    Sandbox.Bird gone = copy.bird(2).friend;
    assertThat(List.of(gone.id(), gone.isPresent(), gone.friend.score))
        .containsExactly(5, false, 42.0);
    assertThat(gone.friend.friend).isSameAs(gone);
    assertThat(copy.followers).containsExactly(Map.entry(copy.leader, List.of(gone, copy.bird(8))));
    assertThat(copy.stateHash()).isEqualTo(model.stateHash());
    gone.friend.score++;
    assertThat(copy.stateHash()).isNotEqualTo(model.stateHash());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNetworkKeepsTheOrderOfItsBagsAndGoesOnAlike(boolean directed) {
    for (int seed = 0; seed < 20; seed++) {
      Social model = new Social();
      model.started(1);
      model.ties = new Network(directed);
      rewire(model, seed);
      Social copy = reopened(model, Social::new);
      assertThat(copy.ties.isDirected()).isEqualTo(directed);
      assertThat(listed(copy.ties)).hasSizeGreaterThan(3).isEqualTo(listed(model.ties));
      assertThat(copy.ties.nodeExists(copy.bird(0))).isTrue();
      rewire(model, seed + 100);
      rewire(copy, seed + 100);
      assertThat(listed(copy.ties)).isEqualTo(listed(model.ties));
    }
  }

  /** With loops, parallel edges, and removals that disturb the bags' order. */
  private static void rewire(Social model, long seed) {
    Random random = new Random(seed);
    List<Object> nodes = List.of(model.bird(0), model.bird(1), model.bird(2), "depot", 7, 7L);
    for (int i = 0; i < 80; i++) {
      Object node = nodes.get(random.nextInt(nodes.size()));
      Bag edges = model.ties.getEdgesOut(node);
      if (i == 30) {
        model.ties.removeNode(node);
      } else if (random.nextInt(3) == 0 && !edges.isEmpty()) {
        model.ties.removeEdge((Edge) edges.get(random.nextInt(edges.size())));
      } else {
        model.ties.addEdge(
            node, nodes.get(random.nextInt(nodes.size())), i % 9 == 0 ? null : i / 2.0);
      }
    }
  }

  private static List<String> listed(Network network) {
    return Arrays.stream(network.getAllNodes().toArray())
        .map(
            node ->
                node
                    + Arrays.toString(network.getEdgesOut(node).toArray())
                    + Arrays.toString(network.getEdgesIn(node).toArray()))
        .toList();
  }

  @Test
  void whatCannotComeBackIsRefusedByName() {
    Social model = new Social();
    model.started(1);
    model.leader = new Sandbox.Bird();
    assertThatThrownBy(() -> reopened(model, Social::new))
        .hasMessageContaining("leader refers to a Bird that never joined");
    model.leader = null;
    model.ties.addNode(new StringBuilder());
    assertThatThrownBy(() -> reopened(model, Social::new))
        .hasMessageContainingAll("ties", "holds a java.lang.StringBuilder");
    model.ties.clear();
    model.ranks = new TreeMap<>(Comparator.reverseOrder());
    assertThatThrownBy(() -> reopened(model, Social::new))
        .hasMessageContaining("ranks keeps its items in an order");
  }
}
