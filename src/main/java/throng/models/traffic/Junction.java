package throng.models.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import throng.models.traffic.layout.MapLayout;

/**
 * Grants the passes without which no car crosses a stop line. One total order prevents deadlock.
 */
final class Junction {
  /** A car asks from this much farther out than it needs to stop in comfort, in meters. */
  private static final double ASKING_MARGIN = 5;

  private static final Comparator<Request> ORDER =
      Comparator.comparing((Request request) -> !request.impatient)
          .thenComparing(request -> request.impatient || !request.inConvoy)
          .thenComparingInt(request -> request.impatient ? 0 : request.connector.rank)
          .thenComparingDouble(request -> request.car.askingSince)
          .thenComparingInt(request -> request.car.id());

  /** A car that is next at its stop line, {@code distance} before it. */
  private record Request(
      Car car, Connector connector, double distance, boolean impatient, boolean inConvoy) {
    boolean asks() {
      return car.askingSince != Car.NOT_ASKING;
    }
  }

  private final Lane[] approaches;

  /**
   * So wide that taking turns car by car would waste most of the time: lanes send convoys instead.
   */
  private final boolean isWide;

  private final List<Request> requests = new ArrayList<>();

  Junction(List<Connector> connectors) {
    isWide = connectors.stream().anyMatch(connector -> connector.length > MapLayout.LONGEST_TURN);
    approaches =
        connectors.stream().map(connector -> connector.from).distinct().toArray(Lane[]::new);
  }

  /** When its light is not green, a car before the line loses its pass if it can stop. */
  void takeBackPasses(Traffic traffic) {
    for (Lane lane : approaches) {
      if (!lane.cars.isEmpty()) {
        takeBackPasses(lane, traffic);
      }
      if (lane.trunk != null) {
        takeBackPasses(lane.trunk, traffic);
      }
    }
  }

  private static void takeBackPasses(Lane lane, Traffic traffic) {
    for (int i = 0; i < lane.cars.size(); i++) {
      Car car = lane.cars.get(i);
      if (car.place.hasPass() && car.place.group().equals(lane)) {
        Connector connector = Objects.requireNonNull(car.place.nextConnector());
        if (!traffic.light(connector.plan).invites()
            && car.canStopWithin(car.place.distanceToNextLine())) {
          car.place.setPass(false);
        }
      }
    }
  }

  void grantPasses(Traffic traffic) {
    requests.clear();
    for (Lane lane : approaches) {
      Car car = nextAt(lane);
      if (car != null) {
        listen(car, traffic);
      }
    }
    if (requests.size() > 1) {
      requests.sort(ORDER);
    }
    for (int i = 0; i < requests.size(); i++) {
      Request request = requests.get(i);
      if (request.asks() && isEligible(request, traffic) && !mustYield(i, traffic)) {
        request.car.place.setPass(true);
      }
    }
  }

  /**
   * The car that has no pass while all between it and the line have one, if it is bound for that
   * line.
   */
  private static @Nullable Car nextAt(Lane lane) {
    Car car = firstWithoutPass(lane);
    if (car == null && lane.trunk != null) {
      car = firstWithoutPass(lane.trunk);
    }
    Connector connector = car == null ? null : car.place.nextConnector();
    return connector != null && connector.from.equals(lane) ? car : null;
  }

  private static @Nullable Car firstWithoutPass(Lane lane) {
    for (int i = 0; i < lane.cars.size(); i++) {
      Car car = lane.cars.get(i);
      if (!car.place.hasPass() && car.place.frontOn(lane) <= lane.length) {
        return car;
      }
    }
    return null;
  }

  private void listen(Car car, Traffic traffic) {
    Connector connector = Objects.requireNonNull(car.place.nextConnector());
    double distance = car.place.distanceToNextLine();
    double v = car.speed;
    double askingDistance =
        ASKING_MARGIN + v * traffic.timeGap.get() + v * v / (2 * traffic.braking.get());
    if (car.askingSince == Car.NOT_ASKING
        && distance <= askingDistance
        && !LaneChanges.isPending(car, traffic)) {
      car.askingSince = traffic.time();
    }
    boolean impatient =
        traffic.time() - car.askingSince
            > traffic.patience.get()
                + (connector.plan.phase() == Layout.NONE ? 0 : 2 * traffic.signals().cycle());
    boolean inConvoy =
        isWide && connector.from.connectors.stream().anyMatch(Connector::hasPassHolder);
    requests.add(new Request(car, connector, distance, impatient, inConvoy));
  }

  private static boolean isEligible(Request request, Traffic traffic) {
    Connector connector = request.connector;
    for (int i = 0; i < connector.crosswalks.size(); i++) {
      if (connector.crosswalks.get(i).closed) {
        return false;
      }
    }
    return traffic.light(connector.plan).invites() && connector.to.hasRoom(traffic.spacePerCar());
  }

  private boolean mustYield(int turn, Traffic traffic) {
    Request own = requests.get(turn);
    for (Connector.Conflict conflict : own.connector.conflicts) {
      if (conflict.hasPassHolder()) {
        return true;
      }
    }
    for (int i = 0; i < requests.size(); i++) {
      Request other = requests.get(i);
      if (i < turn && claimsLastPlace(other, own, traffic)) {
        return true;
      }
      boolean goesFirst =
          other.asks()
              ? i < turn
              : !own.impatient
                  && other.connector.rank < own.connector.rank
                  && other.distance < traffic.criticalGap.get() * other.car.speed;
      if (goesFirst && own.connector.conflictsWith(other.connector) && isEligible(other, traffic)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Else the room that comes free in a full exit could always go to the road that has green just
   * then.
   */
  private static boolean claimsLastPlace(Request earlier, Request own, Traffic traffic) {
    Lane exit = own.connector.to;
    return earlier.impatient
        && earlier.connector.to.equals(exit)
        && exit.freePlaces(traffic.spacePerCar()) == 1;
  }
}
