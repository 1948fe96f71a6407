package throng.models.traffic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.traverse.ClosestFirstIterator;
import throng.engine.BadInputException;
import throng.engine.Randomness;
import throng.models.traffic.layout.Street;
import throng.space.Vec;

/**
 * Trips between random roads of a map, each along the route that is best when the streets are
 * empty.
 */
final class MapTrips implements Trips {
  /** What a meter costs, by the road's importance: drivers keep out of yards and side streets. */
  private static final double[] COST_PER_METER = {3, 1.4, 1.15, 1, 1, 0.9};

  private static final double COST_OF_TURN = 30;

  /** Lets a trip end anywhere when no likelier place can be reached. */
  private static final double LAST_RESORT = 1e-9;

  /** Bounds the memory of the kept trees, at 12 bytes a road. */
  private static final int ROADS_IN_ALL_TREES = 2_000_000;

  private final Roads roads;
  private final Graph<Integer, DefaultWeightedEdge> graph =
      new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
  private final Lottery origins;
  private final double[] destinationWeights;
  private final Map<Integer, Tree> trees = new HashMap<>();

  /** Draws an index with a chance in proportion to its weight. */
  private static final class Lottery {
    private final double[] sums;

    Lottery(double[] weights) {
      sums = weights.clone();
      for (int i = 1; i < sums.length; i++) {
        sums[i] += sums[i - 1];
      }
    }

    int draw(Randomness random) {
      double lot = random.uniform() * sums[sums.length - 1];
      int low = 0;
      for (int high = sums.length - 1; low < high; ) {
        int middle = (low + high) >>> 1;
        low = sums[middle] > lot ? low : middle + 1;
        high = sums[middle] > lot ? middle : high;
      }
      return low;
    }
  }

  /** The best routes from one road to all that can be reached. */
  private final class Tree {
    final int[] previous = new int[destinationWeights.length];
    final Lottery destinations;

    Tree(int origin) {
      double[] weights = new double[previous.length];
      ClosestFirstIterator<Integer, DefaultWeightedEdge> search =
          new ClosestFirstIterator<>(graph, origin);
      search.forEachRemaining(
          road -> {
            if (road != origin) {
              previous[road] = graph.getEdgeSource(search.getSpanningTreeEdge(road));
              weights[road] = destinationWeights[road] + LAST_RESORT;
            }
          });
      weights[origin] = graph.outDegreeOf(origin) == 0 ? 1 : 0;
      destinations = new Lottery(weights);
    }
  }

  MapTrips(Roads roads, double windowSize, double edgeShare) {
    this.roads = roads;
    List<Lane> curbLanes = roads.byRoad.stream().map(lanes -> lanes.get(0)).toList();
    curbLanes.forEach(lane -> graph.addVertex(lane.road));
    for (Lane lane : curbLanes) {
      for (Connector way : lane.connectors) {
        double cost =
            (way.length + way.to.length) * COST_PER_METER[way.to.importance]
                + (way.plan.turn() == Layout.Turn.STRAIGHT ? 0 : COST_OF_TURN);
        if (way.to.road != lane.road) {
          graph.setEdgeWeight(graph.addEdge(lane.road, way.to.road), cost);
        }
      }
    }
    double[] originWeights =
        weights(
            curbLanes,
            lane ->
                canStart(lane)
                    && (lane.leadsOn()
                        || spansWindow(lane, windowSize)
                        || graph.edgeSet().isEmpty()),
            lane -> !lane.isFed && isAtEdge(lane, 0, windowSize),
            edgeShare);
    origins = new Lottery(originWeights);
    destinationWeights =
        weights(
            curbLanes,
            lane -> lane.isFed,
            lane -> !lane.leadsOn() && isAtEdge(lane, lane.length, windowSize),
            edgeShare);
    if (Arrays.stream(originWeights).sum() == 0) {
      throw new BadInputException(
          "The window holds no street on which a car could make a trip; widen it, or choose another"
              + " center or map.");
    }
  }

  /** A street that meets no other is driven from end to end. */
  private boolean canStart(Lane lane) {
    return graph.outDegreeOf(lane.road) > 0 || (!lane.isFed && !lane.leadsOn());
  }

  private static boolean spansWindow(Lane lane, double windowSize) {
    return isAtEdge(lane, 0, windowSize)
        && isAtEdge(lane, lane.length, windowSize)
        && lane.length > windowSize / 4;
  }

  private static boolean isAtEdge(Lane lane, double distance, double windowSize) {
    Vec end = lane.path.pointAt(distance);
    double toEdge = Math.min(Math.min(end.x(), end.y()), windowSize - Math.max(end.x(), end.y()));
    return toEdge < Street.LANE_WIDTH * (lane.abreast.size() + 1);
  }

  /** At the edge by lanes and importance; inside by length, and never on a motorway. */
  private static double[] weights(
      List<Lane> curbLanes, Predicate<Lane> possible, Predicate<Lane> atEdge, double edgeShare) {
    double[] edge = new double[curbLanes.size()];
    double[] inside = new double[curbLanes.size()];
    double edgeTotal = LAST_RESORT;
    double insideTotal = LAST_RESORT;
    for (Lane lane : curbLanes) {
      if (possible.test(lane) && atEdge.test(lane)) {
        edge[lane.road] = lane.abreast.size() * (1 + lane.importance);
        edgeTotal += edge[lane.road];
      } else if (possible.test(lane) && lane.importance < Street.MOTORWAY) {
        inside[lane.road] = lane.length / COST_PER_METER[lane.importance];
        insideTotal += inside[lane.road];
      }
    }
    double[] weights = new double[curbLanes.size()];
    for (Lane lane : curbLanes) {
      double share =
          edgeShare * edge[lane.road] / edgeTotal
              + (1 - edgeShare) * inside[lane.road] / insideTotal;
      weights[lane.road] = possible.test(lane) ? share + LAST_RESORT : 0;
    }
    return weights;
  }

  @Override
  public int drawOrigin(Randomness random) {
    return origins.draw(random);
  }

  @Override
  public int streams() {
    return 1;
  }

  @Override
  public List<Lane> startingLanes() {
    return roads.lanes.stream().filter(this::canStart).toList();
  }

  @Override
  public int[] drawRoute(Lane first, Randomness random) {
    if ((long) trees.size() * destinationWeights.length > ROADS_IN_ALL_TREES) {
      trees.clear();
    }
    Tree tree = trees.computeIfAbsent(first.road, Tree::new);
    Deque<Integer> later = new ArrayDeque<>();
    for (int road = tree.destinations.draw(random);
        road != first.road;
        road = tree.previous[road]) {
      later.addFirst(road);
    }
    return roads.route(first, later.stream().mapToInt(road -> road).toArray());
  }
}
