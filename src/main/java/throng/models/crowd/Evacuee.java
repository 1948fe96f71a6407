package throng.models.crowd;

import throng.engine.Population;
import throng.engine.Saved;
import throng.space.Bodies;
import throng.space.Vec;

/**
 * A pedestrian who is out once the center has passed a door, then walks straight on, still pushing
 * and being pushed, and is removed a little farther out.
 *
 * @param <M> the model in which it lives
 */
@SuppressWarnings("serial")
public abstract class Evacuee<M extends CrowdModel> extends Pedestrian<M> {
  private static final int INSIDE = -1;

  /** Beyond the door of a plan there may be a wall. In seconds. */
  private static final double LONGEST_WALK_OFF = 10;

  @Saved private int door = INSIDE;
  @Saved private double exitTime;

  protected Evacuee() {}

  /** Returns whether the center has passed a door. */
  public final boolean isOut() {
    return door != INSIDE;
  }

  /** The direction of one who {@link #isOut}. */
  protected final Vec outward() {
    return model().floor().door(door).outward();
  }

  /** Those who are out stay out. */
  @Override
  protected Vec placeWhenMovedTo(Vec wanted) {
    return isOut() ? position() : super.placeWhenMovedTo(wanted);
  }

  /** After each move, notes who has passed a door and removes who has walked off. */
  public static void letOut(Population<? extends Evacuee<?>> people, Floor floor) {
    Bodies bodies = people.bodies();
    for (int number = 0; number < floor.doorCount(); number++) {
      Door door = floor.door(number);
      for (int row = 0; row < bodies.count(); row++) {
        double beyond = door.beyond(bodies.positions().get(row));
        if (beyond > 0 && beyond < 2 * Floor.WALK_OFF) {
          Evacuee<?> person = people.inRow(row);
          person.noteBeyond(number, beyond);
        }
      }
    }
  }

  private void noteBeyond(int number, double beyond) {
    M model = model();
    Door passed = model.floor().door(number);
    if (!isOut()
        && passed.isPassed(
            position().minus(velocity().times(model.clock().timeStep())), position())) {
      door = number;
      exitTime = model.timeAfterStep();
      model.exits().add(exitTime, passed.exit());
    }
    if (door == number
        && (beyond >= Floor.WALK_OFF || model.time() - exitTime > LONGEST_WALK_OFF)) {
      population().dismiss(this);
    }
  }
}
