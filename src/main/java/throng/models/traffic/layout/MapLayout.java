package throng.models.traffic.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import throng.gis.Road;
import throng.gis.StreetNetwork;
import throng.gis.StreetNetwork.Link;
import throng.models.traffic.Layout;
import throng.models.traffic.layout.Footprint.CarSize;
import throng.space.Vec;

/**
 * Lays lanes and crossings over a street map. Junctions grow, and merge, until every road is long
 * enough for the exit-room rule and cars cannot touch outside them.
 */
public final class MapLayout {
  /** Only merged junctions of a map have longer crossings, in meters. */
  public static final double LONGEST_TURN = 50;

  /** Rounding must not cost the shortest road its one place. */
  private static final double SPARE_LENGTH = 0.1;

  /** A ring of roads that each hold at most this many cars would soon be full, and lock. */
  private static final int FEW_CARS = 4;

  /** Laying out a city takes seconds, and sweeps and restarts ask for the same one again. */
  private static final Map<List<Object>, Layout> RECENT = new LinkedHashMap<>();

  private static final int KEPT = 4;

  /**
   * The meters of all crossings of one junction; finding their conflicts takes the square of this.
   */
  private static final double LARGEST_JUNCTION = 40_000;

  /** All that a layout depends on, beside the map. */
  public record Rules(
      Side side, CarSize size, double spacePerCar, Control control, Signals signals) {}

  private final Rules rules;
  private final Side side;
  private final CarSize size;
  private final JunctionAreas areas;
  private final Set<Link> unusable = new HashSet<>();

  /** Most roads and movements stay as they are from one round to the next. */
  private final Map<Leg, List<TrackDraft>> knownLanes = new HashMap<>();

  private final Map<List<Leg>, Optional<Drawn>> knownWays = new HashMap<>();

  /** A movement with its course from each lane. */
  private record Drawn(Movement movement, List<TrackDraft> courses) {}

  private MapLayout(List<Link> links, Rules rules) {
    this.rules = rules;
    side = rules.side;
    size = rules.size;
    areas = new JunctionAreas(Street.allOf(links), 2 * rules.spacePerCar + SPARE_LENGTH, side);
  }

  public static Layout of(StreetNetwork network, Rules rules) {
    List<Object> request = List.of(network.plan(), rules);
    synchronized (RECENT) {
      Layout layout = RECENT.computeIfAbsent(request, unknown -> build(network, rules));
      if (RECENT.size() > KEPT) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      return layout;
    }
  }

  private static List<Link> openToCars(StreetNetwork network) {
    return network.links().stream()
        .filter(link -> link.direction() != Road.Direction.NONE && link.length() > 1e-3)
        .toList();
  }

  /** The share of the length of the streets open to cars that no lane or crossing follows. */
  public static double shareLeftOut(StreetNetwork network, Layout layout) {
    BitSet used = new BitSet();
    Stream.concat(
            layout.lanes().stream().map(Layout.Lane::track),
            layout.crossings().stream().map(Layout.Crossing::track))
        .forEach(track -> track.spans().forEach(span -> used.set(span.link())));
    List<Link> open = openToCars(network);
    return open.stream().filter(link -> !used.get(link.index())).mapToDouble(Link::length).sum()
        / open.stream().mapToDouble(Link::length).sum();
  }

  private static Layout build(StreetNetwork network, Rules rules) {
    List<Link> links = openToCars(network);
    while (true) {
      MapLayout map = new MapLayout(links, rules);
      // A stub that its junction swallows whole is no reason for a junction.
      map.unusable.addAll(map.areas.swallowedStubs());
      Optional<Layout> layout = map.unusable.isEmpty() ? map.settle() : Optional.empty();
      if (layout.isPresent()) {
        return layout.get();
      }
      links = links.stream().filter(Predicate.not(map.unusable::contains)).toList();
    }
  }

  /** Empty if links have turned out to be {@link #unusable}. */
  private Optional<Layout> settle() {
    while (true) {
      List<Leg> pieces = areas.pieces();
      Map<Object, Integer> junctions = areas.numberJunctions(pieces);
      ToIntFunction<Leg> junctionAfter =
          road -> Objects.requireNonNull(junctions.get(road.jointAt(road.end())));
      Map<Leg, List<List<Leg>>> ways = Movement.findWays(pieces);
      thinOutMazes(pieces, ways, junctionAfter);
      if (!unusable.isEmpty()) {
        return Optional.empty();
      }
      Map<Leg, List<Drawn>> roads = new LinkedHashMap<>();
      ways.forEach(
          (road, own) ->
              roads.put(
                  road,
                  own.stream()
                      .flatMap(way -> knownWays.computeIfAbsent(way, this::draw).stream())
                      .toList()));
      if (!absorbSmallRings(roads, junctions)
          && !absorbThrottles(roads, junctionAfter)
          && isClear(roads, junctionAfter)) {
        return Optional.of(layout(roads, junctionAfter));
      }
    }
  }

  /** Paths that would merge into one vast junction lose their least fifth. */
  private void thinOutMazes(
      List<Leg> pieces, Map<Leg, List<List<Leg>>> ways, ToIntFunction<Leg> junctionAfter) {
    Map<Integer, Double> lengths = new TreeMap<>();
    ways.forEach(
        (road, own) ->
            own.forEach(
                way ->
                    lengths.merge(
                        junctionAfter.applyAsInt(road),
                        road.lanes()
                            * way.stream().filter(Leg::inJunction).mapToDouble(Leg::length).sum(),
                        Double::sum)));
    lengths.values().removeIf(length -> length <= LARGEST_JUNCTION);
    for (int maze : lengths.keySet()) {
      List<Link> inner =
          pieces.stream()
              .filter(piece -> piece.inJunction() && junctionAfter.applyAsInt(piece) == maze)
              .flatMap(piece -> piece.stations().stream().map(Street.Station::link))
              .distinct()
              .sorted(
                  Comparator.comparingInt((Link link) -> Street.importance(link.road()))
                      .thenComparingDouble(Link::length))
              .toList();
      unusable.addAll(inner.subList(0, 1 + inner.size() / 5));
    }
  }

  private Optional<Drawn> draw(List<Leg> way) {
    return Movement.along(way, side)
        .map(
            movement ->
                new Drawn(
                    movement,
                    movement.curves().stream().map(curve -> course(curve, movement)).toList()))
        .filter(drawn -> drawn.courses.stream().allMatch(size::canDrive));
  }

  /** A long crossing is driven like a road, slowly only where it bends. */
  private static TrackDraft course(List<Vec> curve, Movement movement) {
    boolean oneTurn = new Polyline(curve).length() <= LONGEST_TURN;
    return TrackDraft.of(
        curve, oneTurn ? Curves.asOneBend(curve) : Curves.bends(curve), movement.stations());
  }

  private List<TrackDraft> lanesOf(Leg road) {
    return knownLanes.computeIfAbsent(
        road,
        leg ->
            IntStream.range(0, leg.lanes())
                .mapToObj(lane -> leg.laneLine(lane, side))
                .map(line -> TrackDraft.of(line, Curves.bends(line), leg.stations()))
                .toList());
  }

  /** Small roundabouts, and the boxes where divided roads cross, become one junction each. */
  private boolean absorbSmallRings(Map<Leg, List<Drawn>> roads, Map<Object, Integer> junctions) {
    Graph<Leg, DefaultEdge> shortRoads = new DefaultDirectedGraph<>(DefaultEdge.class);
    roads.keySet().stream()
        .filter(road -> road.length() < (FEW_CARS + 2) * rules.spacePerCar)
        .forEach(shortRoads::addVertex);
    for (Leg road : shortRoads.vertexSet()) {
      for (Drawn drawn : Objects.requireNonNull(roads.get(road))) {
        if (shortRoads.containsVertex(drawn.movement.to())) {
          shortRoads.addEdge(road, drawn.movement.to());
        }
      }
    }
    List<Leg> inRings = new ArrayList<>();
    for (Leg road : shortRoads.vertexSet()) {
      Integer before = junctions.get(road.jointAt(road.start()));
      if (before != null && before.equals(junctions.get(road.jointAt(road.end())))) {
        inRings.add(road);
      }
    }
    new KosarajuStrongConnectivityInspector<>(shortRoads)
        .stronglyConnectedSets().stream().filter(ring -> ring.size() > 1).forEach(inRings::addAll);
    inRings.forEach(Leg::absorb);
    return !inRings.isEmpty();
  }

  /**
   * A road with room for two cars lets through only two at a time, which starves a long crossing
   * before it or a signal after it.
   */
  private boolean absorbThrottles(Map<Leg, List<Drawn>> roads, ToIntFunction<Leg> junctionAfter) {
    Set<Leg> beforeSignal = new HashSet<>();
    for (List<Leg> arms : entering(roads, junctionAfter).values()) {
      if (new RightOfWay(arms, rules.control, rules.signals).phase(arms.get(0)) != Layout.NONE) {
        beforeSignal.addAll(arms);
      }
    }
    List<Leg> throttles =
        roads.values().stream()
            .flatMap(List::stream)
            .filter(
                drawn ->
                    drawn.courses.get(0).path().length() > LONGEST_TURN
                        || beforeSignal.contains(drawn.movement.to()))
            .map(drawn -> drawn.movement.to())
            .filter(
                road ->
                    road.length() < 4 * rules.spacePerCar
                        && !Objects.requireNonNull(roads.get(road)).isEmpty())
            .toList();
    throttles.forEach(Leg::absorb);
    return !throttles.isEmpty();
  }

  /** The roads that lead through each junction. */
  private static Map<Integer, List<Leg>> entering(
      Map<Leg, List<Drawn>> roads, ToIntFunction<Leg> junctionAfter) {
    return roads.entrySet().stream()
        .filter(road -> !road.getValue().isEmpty())
        .map(Map.Entry::getKey)
        .collect(
            Collectors.groupingBy(junctionAfter::applyAsInt, TreeMap::new, Collectors.toList()));
  }

  private boolean isClear(Map<Leg, List<Drawn>> roads, ToIntFunction<Leg> junctionAfter) {
    Clearance clearance = new Clearance(size, areas);
    roads.forEach(
        (road, movements) -> {
          lanesOf(road).forEach(clearance::addLane);
          for (Drawn drawn : movements) {
            for (int lane = 0; lane < road.lanes(); lane++) {
              TrackDraft after = lanesOf(drawn.movement.to()).get(drawn.movement.laneAfter(lane));
              clearance.addCrossing(
                  lanesOf(road).get(lane),
                  drawn.courses.get(lane),
                  after,
                  junctionAfter.applyAsInt(road));
            }
          }
        });
    return clearance.check();
  }

  private Layout layout(Map<Leg, List<Drawn>> roads, ToIntFunction<Leg> junctionAfter) {
    List<Layout.Lane> lanes = new ArrayList<>();
    Map<Leg, Integer> curbLanes = new HashMap<>();

    roads.forEach(
        (road, movements) -> {
          int number = curbLanes.size();
          curbLanes.put(road, lanes.size());
          int importance = road.importanceAt((road.start() + road.end()) / 2);
          lanesOf(road)
              .forEach(
                  lane ->
                      lanes.add(new Layout.Lane(lane.track(), number, Layout.NONE, importance)));
        });
    List<Layout.Crossing> crossings = new ArrayList<>();
    entering(roads, junctionAfter)
        .forEach(
            (junction, arms) -> {
              RightOfWay right = new RightOfWay(arms, rules.control, rules.signals);
              for (Leg road : arms) {
                List<Drawn> movements = Objects.requireNonNull(roads.get(road));
                for (Drawn drawn : movements) {
                  Movement movement = drawn.movement;
                  for (int lane = 0; lane < road.lanes(); lane++) {
                    crossings.add(
                        new Layout.Crossing(
                            drawn.courses.get(lane).track(),
                            Objects.requireNonNull(curbLanes.get(road)) + lane,
                            Objects.requireNonNull(curbLanes.get(movement.to()))
                                + movement.laneAfter(lane),
                            junction,
                            movement.turn(),
                            movement.isProperFrom(lane, movements.size() == 1),
                            right.isMinor(road),
                            right.isRanked(),
                            right.phase(road)));
                  }
                }
              }
            });
    return new Layout(Street.LANE_WIDTH, lanes, crossings, List.of());
  }
}
