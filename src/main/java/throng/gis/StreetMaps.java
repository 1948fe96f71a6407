package throng.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.geodesic.GeodesicMask;
import throng.engine.BadInputException;

/**
 * Reads street files: GeoJSON, KML and shapefiles. Every fault in a file or a parameter raises a
 * {@link BadInputException}.
 */
public final class StreetMaps {
  /** Rounding to this hides the last bits of proj4j's results, which may differ between JDKs. */
  private static final double MILLIMETERS_PER_METER = 1000;

  /** Also about a millimeter. */
  private static final double STEPS_PER_DEGREE = 1e8;

  /** The room around a whole map, as a factor on its reach from the center. */
  private static final double MARGIN = 1.02;

  private StreetMaps() {}

  /**
   * Projects a map to ground meters and clips it while reading. Of the built-in map only the
   * largest connected piece is used; other maps keep all their pieces.
   *
   * @param center {@code auto} for the middle of the map's bounds, else {@code LAT,LON}, or {@code
   *     X,Y} for a local map
   * @param window the square's edge in meters, or positive infinity for a square around the center
   *     that holds the whole map with a margin
   */
  public static StreetPlan plan(MapSource source, String center, double window) {
    if (!(window > 0)) {
      throw new BadInputException(
          "window=%s is no length; give a positive number of meters, or all."
              .formatted(Decimals.of(window, 3)));
    }
    StreetLayer layer = new StreetLayer(source);
    boolean local = layer.crs().isLocal();
    Center middle =
        MapSource.isAuto(center)
            ? Center.middleOf(layer.bounds(), local)
            : Center.parse(center, local);
    Predicate<Chain> wanted = source.isBuiltIn() ? inLargestPiece(layer) : line -> true;
    StreetGraph graph = new StreetGraph();
    double size = window;
    if (Double.isFinite(window)) {
      project(layer, wanted, middle, line -> addClipped(line, window, graph));
    } else {
      List<Chain> lines = new ArrayList<>();
      project(layer, wanted, middle, lines::add);
      size = sizeAround(lines);
      if (!Double.isFinite(size)) {
        throw new BadInputException(
            "The %s reaches around the Earth from center=%s; give a center on it and a window in meters."
                .formatted(layer.label(), middle.text()));
      }
      for (Chain line : lines) {
        addClipped(line, size, graph);
      }
    }
    List<Course> links = graph.links();
    if (links.isEmpty()) {
      throw noRoad(layer, middle, size);
    }
    Inventory inventory = layer.inventory();
    return StreetPlan.of(size, middle, inventory.statements().credit(), inventory.skipped(), links);
  }

  /** Measures a whole file, with all its pieces. */
  public static MapSurvey survey(MapSource source) {
    StreetLayer layer = new StreetLayer(source);
    boolean local = layer.crs().isLocal();
    StreetGraph graph = new StreetGraph();
    Envelope bounds = new Envelope();
    double[] length = {0};
    layer.forEachLine(
        line -> {
          addWhole(line, local ? MILLIMETERS_PER_METER : STEPS_PER_DEGREE, graph);
          line.vertices().forEach(vertex -> bounds.expandToInclude(vertex.x(), vertex.y()));
          length[0] += groundLength(line.vertices(), local);
        });
    return new MapSurvey(
        layer.crs().name(),
        layer.inventory().features(),
        length[0],
        bounds.getMinX(),
        bounds.getMinY(),
        bounds.getMaxX(),
        bounds.getMaxY(),
        graph.links().size(),
        graph.junctions(),
        graph.components().size(),
        layer.inventory().skipped());
  }

  private static void project(
      StreetLayer layer, Predicate<Chain> wanted, Center center, Consumer<Chain> consumer) {
    Projection projection = center.projection();
    layer.forEachLine(
        line -> {
          if (wanted.test(line)) {
            List<Vertex> onGround = line.vertices().stream().map(projection::toGround).toList();
            consumer.accept(line.through(onGround));
          }
        });
  }

  /** The line is in meters from the center of the window. */
  private static void addClipped(Chain line, double size, StreetGraph graph) {
    CohenSutherland clipper = new CohenSutherland(size);
    List<Vertex> vertices =
        line.vertices().stream()
            .map(vertex -> vertex.shifted(size / 2).rounded(MILLIMETERS_PER_METER))
            .toList();
    for (int i = 1; i < vertices.size(); i++) {
      if (vertices.get(i - 1).isFinite() && vertices.get(i).isFinite()) {
        clipper
            .clip(vertices.get(i - 1), vertices.get(i))
            .ifPresent(piece -> graph.add(line.road(), piece.from(), piece.to()));
      }
    }
  }

  private static void addWhole(Chain line, double stepsPerUnit, StreetGraph graph) {
    List<Vertex> vertices = line.vertices().stream().map(at -> at.rounded(stepsPerUnit)).toList();
    for (int i = 1; i < vertices.size(); i++) {
      graph.add(line.road(), vertices.get(i - 1), vertices.get(i));
    }
  }

  /** In whole meters; NaN if a vertex could not be projected. */
  private static double sizeAround(List<Chain> lines) {
    double reach = 0;
    for (Chain line : lines) {
      for (Vertex exact : line.vertices()) {
        Vertex vertex = exact.rounded(MILLIMETERS_PER_METER);
        reach = Math.max(reach, Math.max(Math.abs(vertex.x()), Math.abs(vertex.y())));
      }
    }
    return 2 * Math.ceil(reach * MARGIN + 1);
  }

  /** Judged on the whole map, since a window cuts connected streets apart. */
  private static Predicate<Chain> inLargestPiece(StreetLayer layer) {
    StreetGraph graph = new StreetGraph();
    layer.forEachLine(line -> addWhole(line, STEPS_PER_DEGREE, graph));
    Set<Vertex> largest =
        new HashSet<>(
            graph.components().stream().max(Comparator.comparingInt(List::size)).orElseThrow());
    return line -> largest.contains(line.vertices().get(0).rounded(STEPS_PER_DEGREE));
  }

  private static double groundLength(List<Vertex> line, boolean local) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      Vertex from = line.get(i - 1);
      Vertex to = line.get(i);
      length +=
          local
              ? from.distance(to)
              : Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x(), GeodesicMask.DISTANCE)
                  .s12;
    }
    return length;
  }

  private static BadInputException noRoad(StreetLayer layer, Center center, double size) {
    Envelope bounds = layer.bounds();
    String x = Decimals.of(bounds.getMinX(), 5) + " to " + Decimals.of(bounds.getMaxX(), 5);
    String y = Decimals.of(bounds.getMinY(), 5) + " to " + Decimals.of(bounds.getMaxY(), 5);
    Vertex point = center.point();
    boolean swapped =
        !center.local()
            && !bounds.contains(point.x(), point.y())
            && bounds.contains(point.y(), point.x());
    return new BadInputException(
        "The window of %s m around center=%s holds no road of the %s, which spans %s; %s."
            .formatted(
                Decimals.of(size, 3),
                center.text(),
                layer.label(),
                center.local() ? "x " + x + " and y " + y : "latitude " + y + " and longitude " + x,
                swapped
                    ? "latitude and longitude seem swapped, so try center=" + center.swappedText()
                    : "move the center or widen the window"));
  }
}
