package throng.gis.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import throng.gis.crs.Vertex;
import throng.gis.read.Feature.Kind;

/** Turns the geometries that JTS reads into features. */
final class Shapes {
  private Shapes() {}

  static Feature feature(Geometry geometry, Map<String, String> attributes) {
    List<List<Vertex>> lines = new ArrayList<>();
    addLines(geometry, lines);
    int dimension = geometry.isEmpty() ? 1 : geometry.getDimension();
    Kind otherwise = dimension == 0 ? Kind.POINT : dimension == 2 ? Kind.POLYGON : Kind.EMPTY;
    return new Feature(lines, otherwise, attributes, List.of());
  }

  private static void addLines(Geometry geometry, List<List<Vertex>> lines) {
    if (geometry instanceof LineString line) {
      lines.add(Arrays.stream(line.getCoordinates()).map(at -> new Vertex(at.x, at.y)).toList());
    } else if (geometry instanceof GeometryCollection parts) {
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        addLines(parts.getGeometryN(i), lines);
      }
    }
  }
}
