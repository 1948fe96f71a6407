package throng.models.panic;

import sim.engine.SimState;
import throng.engine.Saved;
import throng.models.panic.PanicParameters.Scene;
import throng.space.Vec;

/** Someone who wants out. Vectors are kept as numbers, so that a step allocates nothing. */
@SuppressWarnings("serial")
public final class Person extends Pedestrian<Panic> {
  /** In smoke, a wall is noticed at this gap, in meters. */
  private static final double ARMS_LENGTH = 0.3;

  // The desired direction, e.
  @Saved private double directionX;
  @Saved private double directionY;

  // The direction that this person would take alone in smoke, o.
  @Saved private double ownX;
  @Saved private double ownY;

  /** The speed lately made along the desired direction, s. */
  @Saved private double progress;

  /** 0 within the room; after that, the way out along x, 1 or -1. */
  @Saved private int outward;

  Person() {}

  void begin(double bodyRadius, Vec ownDirection) {
    radius = bodyRadius;
    ownX = ownDirection.x();
    ownY = ownDirection.y();
    progress = model().desiredSpeed.get();
    face(ownDirection);
    aim();
  }

  /** Whether the center has passed a door. */
  public boolean isOut() {
    return outward != 0;
  }

  /** The unit vector along which this person wants to go. */
  public Vec direction() {
    return new Vec(directionX, directionY);
  }

  /** Bears the pressure and chooses a direction and a speed; the crowd then moves everybody. */
  @Override
  public void step(SimState state) {
    Panic panic = model();
    panic.notePressure(pressure);
    if (panic.injuries.isOn() && pressure > panic.injuryPressure.get() && !isOut()) {
      injured = true;
    }
    if (injured) {
      return;
    }
    aim();
    double speed = desiredSpeed();
    panic.crowd.steer(this, direction().times(speed));
    if (panic.impatience.isOn()) {
      double rate = (velocity().dot(direction()) - progress) / panic.impatienceMemory.get();
      progress += rate * panic.timeStep.get();
    }
  }

  /** Without a door in sight, the direction stays as it is. */
  private void aim() {
    Panic panic = model();
    if (isOut()) {
      face(new Vec(outward, 0));
    } else if (panic.floor.doors.length > 0) {
      Vec position = position();
      Door door = panic.floor.doorNearest(position);
      if (!panic.scene.is(Scene.SMOKE)
          || door.midpoint().minus(position).length() <= panic.sightRange.get()) {
        face(door.targetFor(position, radius).minus(position).unitOr(direction()));
      }
    }
  }

  /** u = (1 - q) u0 + q u_max, where q is the share of u0 that has lately been lost. */
  private double desiredSpeed() {
    Panic panic = model();
    double calm = panic.desiredSpeed.get();
    if (!panic.impatience.isOn()) {
      return calm;
    }
    double nervousness = Math.max(0, Math.min(1, 1 - progress / calm));
    return (1 - nervousness) * calm + nervousness * panic.maxDesiredSpeed.get();
  }

  /** v.e / u. */
  double efficiency() {
    return velocity().dot(direction()) / desiredSpeed();
  }

  /** In smoke: e = normalize((1 - p) o + p mean(e_j)), after o has bounced off the walls. */
  void follow(Vec meanOfOthers) {
    Vec position = position();
    ownX = awayFromWalls(ownX, position.x());
    ownY = awayFromWalls(ownY, position.y());
    Vec own = new Vec(ownX, ownY);
    double herding = model().herding.get();
    face(own.times(1 - herding).plus(meanOfOthers.times(herding)).unitOr(own));
  }

  private double awayFromWalls(double component, double coordinate) {
    double ahead = component > 0 ? model().roomSize.get() - coordinate : coordinate;
    return ahead <= radius + ARMS_LENGTH ? -component : component;
  }

  private void face(Vec direction) {
    directionX = direction.x();
    directionY = direction.y();
  }

  /** Called after each move that ends beyond the wall of a door. */
  void leaveBy(Door door) {
    if (!isOut()) {
      outward = door.outward();
      model().noteExit(door);
    }
    if (door.beyond(position()) >= Floor.WALK_OFF) {
      remove();
    }
  }

  /** A body dropped onto another or into a wall would be shot away. Those who are out stay out. */
  @Override
  protected Vec placeWhenMovedTo(Vec wanted) {
    return isOut() ? position() : Placement.freePlaceNear(wanted, this, model());
  }
}
