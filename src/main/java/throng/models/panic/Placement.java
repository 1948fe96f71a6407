package throng.models.panic;

import java.util.Optional;
import throng.engine.Randomness;
import throng.space.Packing;
import throng.space.Vec;

/** Finds places on a floor where a body overlaps nobody and no wall. */
final class Placement {
  /** The least distance of centers in a dense start, as a share of the two radii. */
  static final double SQUEEZED = 0.8;

  /** The share of a plane that discs dropped at random cover when no more fit. */
  static final double JAMMED = 0.547;

  private static final int DRAWS = 20_000;
  private static final int RINGS = 30;
  private static final double RING_SPACING = 0.1;

  private final Floor floor;
  private final Packing taken;

  Placement(Floor floor, double largestDiameter) {
    this.floor = floor;
    taken = new Packing(floor.space, largestDiameter);
  }

  /**
   * Takes a uniformly random free place; empty if many draws find none.
   *
   * @param spacing 1, or {@link #SQUEEZED} to accept some overlap with others
   */
  Optional<Vec> draw(Randomness random, double radius, double spacing) {
    for (int draw = 0; draw < DRAWS; draw++) {
      Vec place = random.pointIn(floor.space);
      if (isFree(place, radius, spacing)) {
        taken.add(place, radius);
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }

  /** Searches ring by ring around the wanted point; where all is full, the person stays. */
  static Vec freePlaceNear(Vec wanted, Person person, Panic panic) {
    Placement placement = new Placement(panic.floor, panic.diameterMax.get());
    for (Person other : panic.people.agents()) {
      if (!other.equals(person)) {
        placement.taken.add(other.position(), other.radius);
      }
    }
    for (int ring = 0; ring <= RINGS; ring++) {
      int points = Math.max(1, 6 * ring);
      for (int point = 0; point < points; point++) {
        Vec shift = Vec.atAngle(2 * Math.PI * point / points).times(ring * RING_SPACING);
        Vec place = panic.floor.space.wrap(wanted.plus(shift));
        if (placement.isFree(place, person.radius, 1)) {
          return place;
        }
      }
    }
    return person.position();
  }

  private boolean isFree(Vec place, double radius, double spacing) {
    return floor.contains(place)
        && taken.hasRoomFor(place, radius, spacing)
        && floor.walls().distanceTo(place) >= radius;
  }
}
