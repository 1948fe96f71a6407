package throng.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EncountersTest {
  private static final double SIDE = 8;
  private static final List<Vec> BENT =
      List.of(new Vec(0, 1), new Vec(3, 1), new Vec(4, 4), new Vec(6, 1), new Vec(SIDE, 1));

  private record Found(int first, int second, double overlap, Vec normal) {}

  /** Discs that wander at random, through each other and through the walls. */
  private static final class Discs {
    final Random random;
    final Space space;
    final Bodies bodies;
    final Walls walls;
    final double[] radii;
    final double gap;

    Discs(long seed) {
      random = new Random(seed);
      space = random.nextBoolean() ? Space.walled(SIDE, SIDE) : Space.corridor(SIDE, SIDE);
      walls = new Walls(space, Walls.chain(BENT), List.of(new Walls.Column(new Vec(1, 6), 0.7)));
      bodies = new Bodies(space);
      radii = random.doubles(random.nextInt(60), 0.1, 0.5).toArray();
      gap = random.nextDouble(1.5);
      for (int row = 0; row < radii.length; row++) {
        bodies.add(new Vec(random.nextDouble(SIDE), random.nextDouble(SIDE)), Vec.ZERO);
      }
    }

    void wander() {
      for (int row = 0; row < radii.length; row++) {
        Vec stride = Vec.atAngle(row).times(random.nextDouble(0.04));
        bodies.setPosition(row, at(row).plus(stride));
      }
    }

    Vec at(int row) {
      return bodies.positions().get(row);
    }

    Encounters among(Walls obstacles) {
      Encounters encounters = new Encounters(space, obstacles);
      encounters.setDiscs(radii, gap);
      return encounters;
    }

    List<Found> foundBy(Encounters e) {
      e.find(bodies);
      List<Found> found = new ArrayList<>();
      for (int k = 0; k < e.count(); k++) {
        found.add(new Found(e.first(k), e.second(k), e.overlap(k), e.normal(k)));
      }
      return found;
    }

    List<Found> comparingEveryPair() {
      List<Found> found = new ArrayList<>();
      for (int i = 0; i < radii.length; i++) {
        for (int j = i + 1; j < radii.length; j++) {
          Vec offset = space.offset(at(j), at(i));
          double overlap = radii[i] + radii[j] - offset.length();
          if (overlap >= -gap) {
            found.add(new Found(i, j, overlap, offset.unit()));
          }
        }
      }
      return found;
    }
  }

  @Property(seed = "1", tries = 60)
  void thePairsAreThoseOfBruteForceInOrder(@ForAll long seed) {
    Discs discs = new Discs(seed);
    Encounters encounters = discs.among(new Walls(discs.space, List.of(), List.of()));
    for (int step = 0; step < 30; step++) {
      List<Found> expected = discs.comparingEveryPair();
      assertThat(discs.foundBy(encounters)).isEqualTo(expected);
      assertThat(encounters.contactCount())
          .isEqualTo(expected.stream().filter(pair -> pair.overlap() > 0).count());
      discs.wander();
    }
  }

  @Property(seed = "2", tries = 60)
  void anOldListGivesTheSameBitsAsANewOne(@ForAll long seed) {
    Discs discs = new Discs(seed);
    Encounters old = discs.among(discs.walls);
    for (int step = 0; step < 30; step++) {
      assertThat(discs.foundBy(old)).isEqualTo(discs.foundBy(discs.among(discs.walls)));
      for (int row = 0; row < discs.radii.length; row++) {
        double distance = Math.max(0, discs.walls.distanceTo(discs.at(row)));
        assertThat(old.mayReachWall(row, distance * distance)).isTrue();
      }
      discs.wander();
    }
  }

  @Property(seed = "3", tries = 60)
  void aWallActsAlikeHoweverItIsCut(@ForAll long seed) {
    Discs discs = new Discs(seed);
    List<Vec> points = new ArrayList<>(List.of(BENT.get(0)));
    for (int i = 1; i < BENT.size(); i++) {
      points.add(BENT.get(i - 1).plus(BENT.get(i)).times(0.5));
      points.add(BENT.get(i));
    }
    Walls cut = new Walls(discs.space, Walls.chain(points), discs.walls.columns());
    double[] whole = pushes(discs, discs.walls);
    assertThat(pushes(discs, cut)).containsExactly(whole, within(1e-9));
  }

  private static double[] pushes(Discs discs, Walls walls) {
    double[] sums = new double[2 * discs.radii.length];
    for (Found found : discs.foundBy(discs.among(walls))) {
      sums[2 * found.first()] += found.normal().x() * Math.exp(found.overlap());
      sums[2 * found.first() + 1] += found.normal().y() * Math.exp(found.overlap());
    }
    return sums;
  }

  @Property(seed = "4", tries = 60)
  void aPackingKnowsWhereThereIsRoom(@ForAll long seed) {
    Discs discs = new Discs(seed);
    Packing packing = new Packing(discs.space, 1);
    List<Found> pairs = discs.comparingEveryPair();
    for (int row = 0; row < discs.radii.length; row++) {
      int newest = row;
      assertThat(packing.hasRoomFor(discs.at(row), discs.radii[row], 1))
          .isEqualTo(pairs.stream().noneMatch(p -> p.second() == newest && p.overlap() > 0));
      packing.add(discs.at(row), discs.radii[row]);
    }
  }
}
