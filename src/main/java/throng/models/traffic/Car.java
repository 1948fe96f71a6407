package throng.models.traffic;

import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Saved;
import throng.models.traffic.LaneGroup.Sibling;
import throng.models.traffic.Layout.Bend;
import throng.space.Vec;

/**
 * A boid on wheels, with the five behaviors of Sagara et al.: Acceleration, Follow, Deceleration,
 * Signal and Turn. Its position is the middle of its rectangle, which lies along its heading.
 */
@SuppressWarnings("serial")
public class Car extends Agent<Traffic> {
  static final double NOT_ASKING = Double.POSITIVE_INFINITY;
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  /** A driver aims to stop this far before the line, in meters. */
  private static final double SHORT_OF_LINE = 0.5;

  @Saved final RoutePosition place = new RoutePosition();
  @Saved final TripLog log = new TripLog();
  @Saved double speed;
  @Saved private double lastSpeed;
  @Saved double askingSince = NOT_ASKING;

  private transient double nextSpeed;

  protected Car() {}

  /** Chooses the next speed. All cars do so from the old state, and then {@link #move}. */
  @Override
  public void step(SimState state) {
    Traffic traffic = model();
    double a = traffic.acceleration.get();
    double b = traffic.braking.get();
    double dt = traffic.timeStep.get();
    double toLine = signal();

    double wish =
        Math.min(
            traffic.maxSpeed.get(),
            speed + dt * Math.max(-b, Math.min(a, acceleration() + follow())));
    double hard = Math.min(deceleration(), traffic.safe(toLine, 0, dt));
    double soft = Math.min(comfortableBefore(toLine), turn());
    nextSpeed = Math.max(0, Math.min(Math.min(wish, hard), Math.max(soft, speed - b * dt)));
  }

  /** Acceleration: with nothing in the way, a driver speeds up. */
  protected double acceleration() {
    return model().acceleration.get();
  }

  /** Follow: the pull toward the mean speed of the cars ahead in its own group. */
  protected double follow() {
    LaneGroup own = place.group();
    double sum = 0;
    int seen = 0;
    for (int i = own.countAheadOf(place.front()) - 1; i >= 0; i--) {
      Car other = own.cars.get(i);
      if (other.rearOn(own) - place.front() > model().warningDistance.get()) {
        break;
      }
      if (other.place.group().equals(own)) {
        sum += other.speed;
        seen++;
      }
    }
    return seen == 0 ? 0 : model().follow.get() * (sum / seen - speed);
  }

  /** Deceleration: the top speed that keeps it the danger distance behind every car ahead. */
  private double deceleration() {
    LaneGroup second = place.second();
    double bound = second == null ? UNBOUNDED : behindCarsAtFork(second, place.frontOn(second));
    double sight = model().warningDistance.get() + model().carLength.get();
    boolean mayCross = place.hasPass();
    double at = place.front();
    for (int leg = 0; leg < place.legsLeft() && -at <= sight; leg++) {
      LaneGroup group = place.ahead(leg);
      bound = Math.min(bound, behindCarsAtFork(group, at));
      if (leg > 0 && group instanceof Connector) {
        if (!mayCross) {
          break;
        }
        mayCross = false;
      }
      at -= group.length;
    }
    return bound;
  }

  /** With its own front {@code at} that distance along the group, which is negative before it. */
  private double behindCarsAtFork(LaneGroup group, double at) {
    double bound = behindCarsOn(group, at, UNBOUNDED);
    for (int i = 0; i < group.siblings.size(); i++) {
      Sibling sibling = group.siblings.get(i);
      bound = Math.min(bound, behindCarsOn(sibling.group(), at, sibling.shared()));
    }
    return bound;
  }

  /** Of the cars within the warning distance whose rear is not yet {@code upTo} along the group. */
  double behindCarsOn(LaneGroup group, double at, double upTo) {
    double bound = UNBOUNDED;
    for (int i = group.countAheadOf(at) - 1; i >= 0; i--) {
      Car other = group.cars.get(i);
      double rear = other.rearOn(group);
      if (rear >= upTo || rear - at > model().warningDistance.get()) {
        break;
      }
      if (!other.equals(this)) {
        bound = Math.min(bound, model().safeBehind(rear - at, other.speed));
      }
    }
    return bound;
  }

  /** Signal: the distance to the first line that it may not cross; infinite if none is in sight. */
  private double signal() {
    boolean mayCross = place.hasPass();
    double distance = -place.front();
    for (int leg = 0; distance <= model().warningDistance.get(); leg++) {
      LaneGroup group = place.ahead(leg);
      if (leg > 0 && group instanceof Connector) {
        if (!mayCross) {
          return distance;
        }
        mayCross = false;
      }
      distance += group.length;
      if (leg + 1 == place.legsLeft()) {
        boolean blocked = model().exitsBlocked.isOn() && !((Lane) group).leadsOn();
        return blocked && canStopWithin(distance) ? distance : UNBOUNDED;
      }
    }
    return UNBOUNDED;
  }

  private double comfortableBefore(double toLine) {
    return model().safe(toLine - SHORT_OF_LINE, 0, model().timeGap.get());
  }

  /** Turn: the speed from which it comes down in time to that of every curve in sight. */
  private double turn() {
    Traffic traffic = model();
    double bound = UNBOUNDED;
    double at = place.front();
    for (int leg = 0; leg < place.legsLeft() && -at <= traffic.warningDistance.get(); leg++) {
      LaneGroup group = place.ahead(leg);
      for (Bend bend : group.bends) {
        double distance = bend.from() - at;
        if (distance > traffic.warningDistance.get()) {
          break;
        }
        if (at <= bend.to()) {
          double vt = Math.sqrt(traffic.turnAcceleration.get() * bend.radius());
          bound = Math.min(bound, Math.max(vt, traffic.safe(distance, vt, traffic.timeGap.get())));
        }
      }
      at -= group.length;
    }
    return bound;
  }

  void move() {
    Traffic traffic = model();
    lastSpeed = speed;
    speed = nextSpeed;
    double distance = speed * traffic.timeStep.get();
    Connector entered = place.advance(distance, traffic.carLength.get());
    traffic.counts.countMove(this, distance);
    if (entered != null) {
      askingSince = NOT_ASKING;
      traffic.counts.countCrossing(this, entered);
    }
    if (place.overshoot() > 0) {
      traffic.counts.countArrival(this);
      place.leave();
      population().dismiss(this);
    } else {
      show();
    }
  }

  /** Joins the traffic standing, or as fast as what lies ahead allows. */
  void enter(int[] route, double front, boolean rolling) {
    place.begin(route, front);
    place.join(this, model().roads);
    if (rolling) {
      double hard = Math.min(model().maxSpeed.get(), deceleration());
      speed = Math.min(hard, Math.min(comfortableBefore(signal()), turn()));
      lastSpeed = speed;
    }
    show();
  }

  /** It is drawn along the line from its rear point to its front point. */
  private void show() {
    double length = model().carLength.get();
    Vec nose = place.pointBehind(0);
    Vec along = nose.minus(place.pointBehind(length)).unit();
    moveTo(nose.minus(along.times(length / 2)));
    setHeading(along);
  }

  boolean canStopWithin(double distance) {
    Traffic traffic = model();
    double dt = traffic.timeStep.get();
    // The tolerance keeps a car that brakes as hard as it may from being let off by rounding.
    return speed - traffic.braking.get() * dt <= traffic.safe(distance, 0, dt) + 1e-9;
  }

  double rearOn(LaneGroup group) {
    return place.frontOn(group) - model().carLength.get();
  }

  /** In meters per second. */
  public double speed() {
    return speed;
  }

  /** Whether it has just slowed by more than coasting would, or stands. */
  public boolean isBraking() {
    return lastSpeed - speed > 0.5 * model().timeStep.get() || speed < TripLog.CREEPING;
  }

  /**
   * That of the street under its middle: 0 on the ground, positive on bridges, negative in tunnels.
   */
  public int level() {
    return model().hasMap()
        ? place.group().spanAt(place.front() - model().carLength.get() / 2).level()
        : 0;
  }

  /** A car keeps to its lane, where the others expect it. */
  @Override
  protected Vec placeWhenMovedTo(Vec wanted) {
    return position();
  }
}
