package throng.gis.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.geodesic.GeodesicMask;
import throng.gis.MapOverview;
import throng.gis.MapSurvey;
import throng.gis.StreetPlan;
import throng.gis.crs.Center;
import throng.gis.crs.Projection;
import throng.gis.crs.Vertex;
import throng.gis.read.StreetLayer;
import throng.gis.read.StreetLine;
import throng.space.Vec;

/** All streets of a layer, joined and in memory. */
public final class WholeMap {
  private final StreetLayer layer;
  private final List<StreetLine> lines = new ArrayList<>();
  private final Projection plane;
  private final StreetGraph graph;

  public WholeMap(StreetLayer layer) {
    this.layer = layer;
    Envelope bounds = layer.bounds();
    layer.collect(() -> lines::add);
    boolean local = layer.crs().isLocal();
    // The middle of a map across the 180th meridian is on the other side of the Earth.
    plane =
        !local && bounds.getWidth() > 180
            ? Center.at(lines.get(0).vertices().get(0), false).projection()
            : Center.middleOf(bounds, local).projection();
    GraphBuilder builder = new GraphBuilder();
    lines.forEach(line -> builder.add(line.onGround(plane, 0)));
    graph = builder.build(layer.isNoded());
  }

  public MapSurvey survey() {
    Envelope bounds = layer.bounds();
    double length = 0;
    for (StreetLine line : lines) {
      length += groundLength(line.vertices());
    }
    return new MapSurvey(
        layer.crs().name(),
        layer.inventory().features(),
        length,
        bounds.getMinX(),
        bounds.getMinY(),
        bounds.getMaxX(),
        bounds.getMaxY(),
        graph.links().size(),
        graph.junctions(),
        graph.components().size(),
        layer.inventory().skipped());
  }

  /** Judged on the whole map, since a window cuts connected streets apart. */
  public Predicate<StreetLine> inLargestPiece() {
    Set<Vertex> largest =
        new HashSet<>(
            graph.components().stream().max(Comparator.comparingInt(List::size)).orElseThrow());
    return line -> largest.contains(line.onGround(plane, 0).vertices().get(0));
  }

  public MapOverview overview(@Nullable StreetPlan window, List<String> warnings) {
    List<List<Vec>> streets =
        graph.links().stream()
            .map(link -> link.vertices().stream().map(at -> new Vec(at.x(), at.y())).toList())
            .toList();
    List<Vec> frame = List.of();
    List<List<Vec>> clipped = new ArrayList<>();
    if (window != null) {
      double size = window.size();
      frame =
          placed(window, new double[] {0, size, size, 0, 0}, new double[] {0, 0, size, size, 0});
      List<Vec> vertices = placed(window, window.vertexX(), window.vertexY());
      int first = 0;
      for (int count : window.linkVertexCounts()) {
        clipped.add(vertices.subList(first, first + count));
        first += count;
      }
    }
    return new MapOverview(survey(), layer.credit(), window, streets, frame, clipped, warnings);
  }

  private List<Vec> placed(StreetPlan window, double[] x, double[] y) {
    Projection own = Center.parse(window.center(), window.local()).projection();
    List<Vec> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      Vertex at = plane.toGround(own.toMap(new Vertex(x[i], y[i]).shifted(-window.size() / 2)));
      points.add(new Vec(at.x(), at.y()));
    }
    return points;
  }

  private double groundLength(List<Vertex> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      Vertex from = line.get(i - 1);
      Vertex to = line.get(i);
      length +=
          layer.crs().isLocal()
              ? from.distance(to)
              : Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x(), GeodesicMask.DISTANCE)
                  .s12;
    }
    return length;
  }
}
