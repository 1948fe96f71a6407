package throng.models.traffic;

import java.util.List;
import java.util.function.DoubleConsumer;
import throng.engine.Randomness;
import throng.engine.Saved;
import throng.space.Vec;

/** Brings cars and pedestrians into the scene. */
@SuppressWarnings("NullAway.Init") // The trips are there from the model's setUp() on.
final class Arrivals {
  private static final double HOUR = 3600;

  private final Traffic traffic;
  @Saved private final EntryQueues waiting = new EntryQueues();
  private transient Trips trips;

  Arrivals(Traffic traffic) {
    this.traffic = traffic;
  }

  void follow(Trips newTrips) {
    trips = newTrips;
  }

  /** Nobody waits, and {@code count} cars stand on the roads. */
  void begin(Randomness random) {
    waiting.clear(traffic.roads.byRoad.size());
    for (Parking.Spot spot :
        Parking.draw(traffic.count.get(), trips.startingLanes(), traffic.spacePerCar(), random)) {
      addCar(spot.lane(), spot.front(), false, 0, random);
    }
  }

  /** The cars that queue outside. */
  int waiting() {
    return waiting.count();
  }

  void admit(Randomness random) {
    for (int road = 0; waiting.count() > 0 && road < traffic.roads.byRoad.size(); road++) {
      if (waiting.anyOn(road)) {
        admitOn(road, random);
      }
    }
  }

  private void admitOn(int road, Randomness random) {
    List<Lane> lanes = traffic.roads.byRoad.get(road);
    // A driveway leads to the curb lane; at an open end, any lane will do.
    int usable = lanes.get(0).isFed ? 1 : lanes.size();
    int first = random.below(usable);
    for (int i = 0; i < usable && waiting.anyOn(road); i++) {
      Lane lane = lanes.get((first + i) % usable);
      // Beyond the start of a map's lane there may be another street.
      double front = Math.max(lane.entry(), traffic.hasMap() ? traffic.carLength.get() : 0);
      if (lane.isFed
          ? Gaps.fits(lane, front, 0, traffic)
          : Gaps.admitsAtStart(lane, front, traffic)) {
        addCar(lane, front, !lane.isFed, waiting.take(road), random);
      }
    }
  }

  private void addCar(
      Lane lane, double front, boolean rolling, double arrivalTime, Randomness random) {
    Car car = traffic.cars.enlist(Vec.ZERO, Vec.X);
    car.log.arrivalTime = arrivalTime;
    car.log.lastMoved = traffic.time();
    car.enter(trips.drawRoute(lane, random), front, rolling);
  }

  void draw(Randomness random) {
    poisson(
        random,
        traffic.demand.get() * trips.streams(),
        when -> {
          waiting.add(trips.drawOrigin(random), when);
          traffic.counts.countNewTrips(1);
        });
    int crosswalks = traffic.roads.crosswalks.size();
    poisson(
        random,
        traffic.pedestrianDemand.get() * crosswalks,
        when ->
            traffic.pedestrians.enlist(Vec.ZERO, Vec.X).arriveAt(random.below(crosswalks), random));
  }

  /** Tells the times of the events that fall into this step. */
  private void poisson(Randomness random, double perHour, DoubleConsumer event) {
    double meanWait = HOUR / perHour;
    for (double t = meanWait * random.exponential();
        t < traffic.timeStep.get();
        t += meanWait * random.exponential()) {
      event.accept(traffic.time() + t);
    }
  }
}
