package throng.gis.graph;

import java.util.ArrayList;
import java.util.List;
import throng.gis.Road;
import throng.gis.StreetPlan;
import throng.gis.crs.Center;
import throng.gis.crs.Vertex;

/** A link as the graph finds it: its vertices run from the node {@code from} to {@code to}. */
public record LinkPath(Road road, List<Vertex> vertices, int from, int to) {
  public static StreetPlan toPlan(
      double size, Center center, String credit, int skipped, List<LinkPath> links) {
    List<Vertex> vertices = new ArrayList<>();
    links.forEach(link -> vertices.addAll(link.vertices()));
    return new StreetPlan(
        size,
        center.text(),
        center.local(),
        credit,
        skipped,
        links.stream().map(link -> link.road().name()).toArray(String[]::new),
        links.stream().mapToInt(link -> link.vertices().size()).toArray(),
        vertices.stream().mapToDouble(Vertex::x).toArray(),
        vertices.stream().mapToDouble(Vertex::y).toArray(),
        links.stream().mapToInt(LinkPath::from).toArray(),
        links.stream().mapToInt(LinkPath::to).toArray(),
        links.stream().map(link -> link.road().roadClass()).toArray(String[]::new),
        links.stream().mapToDouble(link -> link.road().width()).toArray(),
        links.stream().mapToInt(link -> link.road().lanes()).toArray(),
        links.stream().mapToInt(link -> link.road().forwardLanes()).toArray(),
        links.stream().mapToInt(link -> link.road().backwardLanes()).toArray(),
        links.stream().mapToInt(link -> link.road().level()).toArray());
  }
}
