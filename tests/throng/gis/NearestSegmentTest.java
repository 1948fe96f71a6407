package throng.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.gis.Samples.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import throng.gis.crs.Vertex;
import throng.gis.graph.RoadCells;
import throng.gis.read.StreetLine;

/** The cell lists against brute force. */
class NearestSegmentTest {
  @Property(seed = "1", tries = 60)
  void equalsBruteForceAmongRoadsInAnyPartOfAnyWindow(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -2, max = 6) double logSize,
      @ForAll @DoubleRange(min = -4, max = 0) double logShareWithRoads,
      @ForAll @IntRange(min = 1, max = 200) int count) {
    Random random = new Random(seed);
    double size = Math.pow(10, logSize);
    double patch = size * Math.pow(10, logShareWithRoads);
    double corner = random.nextDouble() * (size - patch);
    DoubleSupplier inPatch = () -> corner + patch * random.nextDouble();
    StreetNetwork network = Samples.network(size, roads(count, inPatch, random));
    check(network, inPatch);
    check(network, () -> size * random.nextDouble());
    check(network, () -> size * (5 * random.nextDouble() - 2));
  }

  @Property(seed = "2", tries = 40)
  void breaksTiesLikeBruteForceOnALattice(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.1, max = 5000) double size,
      @ForAll @IntRange(min = 1, max = 80) int count) {
    Random random = new Random(seed);
    List<StreetLine> roads = roads(count, () -> size * random.nextInt(9) / 8, random);
    check(Samples.network(size, roads), () -> size * random.nextInt(33) / 32);
  }

  @Test
  void takesTheFirstOfManyCopies() {
    List<StreetLine> copies = IntStream.range(0, 500).mapToObj(i -> chain("", 1, 2, 8, 7)).toList();
    assertThat(Samples.network(10, copies).nearestSegment(3, 9)).isZero();
  }

  @Test
  void listsStayShortNearAndFarOnARealMap() {
    MapSource builtIn = new MapSource(MapSource.BUILT_IN, "auto", "auto");
    StreetNetwork network = new StreetNetwork(StreetMaps.plan(builtIn, "auto", 50_000));
    Segment[] segments =
        IntStream.range(0, network.segmentCount())
            .mapToObj(network::segment)
            .toArray(Segment[]::new);
    RoadCells cells = new RoadCells(segments, network.size());
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      double[] onRoad = network.pointAt(random.nextDouble(network.totalLength()));
      assertThat(cells.listLength(onRoad[0], onRoad[1])).isLessThan(segments.length / 100);
      assertThat(cells.listLength(random.nextDouble(50_000), random.nextDouble(50_000)))
          .isLessThan(segments.length / 100);
    }
    check(network, () -> random.nextDouble(50_000));
    check(network, () -> random.nextDouble(23_000, 27_000));
  }

  /** Some roads repeat an earlier one, and some start where an earlier one ends. */
  private static List<StreetLine> roads(int count, DoubleSupplier coordinate, Random random) {
    List<StreetLine> roads = new ArrayList<>();
    while (roads.size() < count) {
      Vertex from = new Vertex(coordinate.getAsDouble(), coordinate.getAsDouble());
      Vertex to = new Vertex(coordinate.getAsDouble(), coordinate.getAsDouble());
      if (!roads.isEmpty() && random.nextBoolean()) {
        List<Vertex> earlier = roads.get(random.nextInt(roads.size())).vertices();
        from = earlier.get(1);
        to = random.nextInt(3) == 0 ? earlier.get(0) : to;
      }
      if (!from.equals(to)) {
        roads.add(Samples.chain("", List.of(from, to)));
      }
    }
    return roads;
  }

  private static void check(StreetNetwork network, DoubleSupplier coordinate) {
    for (int i = 0; i < 400; i++) {
      double x = coordinate.getAsDouble();
      double y = coordinate.getAsDouble();
      assertThat(network.nearestSegment(x, y))
          .as("at %s, %s", x, y)
          .isEqualTo(bruteForce(network, x, y));
    }
  }

  private static int bruteForce(StreetNetwork network, double x, double y) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < network.segmentCount(); i++) {
      Segment segment = network.segment(i);
      double dx = segment.xAt(segment.along(x, y)) - x;
      double dy = segment.yAt(segment.along(x, y)) - y;
      if (dx * dx + dy * dy < least) {
        least = dx * dx + dy * dy;
        nearest = i;
      }
    }
    return nearest;
  }
}
