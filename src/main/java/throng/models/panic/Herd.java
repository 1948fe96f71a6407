package throng.models.panic;

import java.util.Arrays;
import java.util.List;
import throng.engine.Population;
import throng.space.Encounters;
import throng.space.Space;
import throng.space.VecSum;
import throng.space.Walls;

/** Tells people in smoke, all at once, where those around them are heading. */
final class Herd {
  private final Population<Person> people;
  private final Encounters pairs;

  Herd(Population<Person> people, Space space) {
    this.people = people;
    pairs = new Encounters(space, new Walls(space, List.of(), List.of()));
  }

  /** Those who are out neither follow nor are followed. */
  void turn(double radius) {
    // As points, since the radius is a distance between centers.
    pairs.setDiscs(new double[people.count()], radius);
    pairs.find(people.bodies());
    VecSum[] seen = new VecSum[people.count()];
    Arrays.setAll(seen, row -> new VecSum());
    for (int k = 0; k < pairs.count(); k++) {
      Person one = people.inRow(pairs.first(k));
      Person other = people.inRow(pairs.second(k));
      if (!one.isOut() && !other.isOut()) {
        seen[pairs.first(k)].add(other.direction());
        seen[pairs.second(k)].add(one.direction());
      }
    }
    for (int row = 0; row < seen.length; row++) {
      Person person = people.inRow(row);
      if (!person.isOut()) {
        person.follow(seen[row].mean());
      }
    }
  }
}
