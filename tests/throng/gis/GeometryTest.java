package throng.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.geodesic.GeodesicData;
import throng.gis.crs.Projection;
import throng.gis.crs.TangentPlane;
import throng.gis.crs.Vertex;
import throng.gis.graph.CohenSutherland;
import throng.gis.graph.CohenSutherland.Piece;

/** Clipping, projection and segments against JTS and geodesics. */
class GeometryTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  @Property(seed = "1", tries = 1000)
  void clippingEqualsTheIntersection(
      @ForAll long seed, @ForAll @DoubleRange(min = 1, max = 5000) double size) {
    Random random = new Random(seed);
    double[] xy = random.doubles(4, -size, 2 * size).toArray();
    checkClip(new Vertex(xy[0], xy[1]), new Vertex(xy[2], xy[3]), size);
    double[] steps = random.ints(4, -3, 8).mapToDouble(step -> step * size / 4).toArray();
    checkClip(new Vertex(steps[0], steps[1]), new Vertex(steps[2], steps[3]), size);
  }

  private static void checkClip(Vertex from, Vertex to, double size) {
    Geometry window = JTS.toGeometry(new Envelope(0, size, 0, size));
    Geometry inside = segment(from, to).toGeometry(JTS).intersection(window);
    Optional<Piece> piece = new CohenSutherland(size).clip(from, to);
    assertThat(piece.map(p -> p.from().distance(p.to())).orElse(0.0))
        .isCloseTo(inside.getLength(), within(1e-6));
    if (piece.isPresent()) {
      for (Vertex end : List.of(piece.get().from(), piece.get().to())) {
        assertThat(inside.distance(JTS.createPoint(new Coordinate(end.x(), end.y()))))
            .isLessThan(1e-6);
        if (!end.equals(from) && !end.equals(to)) {
          assertThat(List.of(end.x(), end.y())).containsAnyOf(0.0, size);
        }
      }
    }
  }

  @Property(seed = "2")
  void aSegmentsNearestPointIsTheOneJtsFinds(@ForAll long seed) {
    double[] xy = new Random(seed).doubles(6, 0, 100).toArray();
    Vertex from = new Vertex(xy[0], xy[1]);
    Vertex to = new Vertex(xy[2], xy[3]);
    Segment segment = Segment.of(0, from.toVec(), to.toVec());
    double along = segment.along(xy[4], xy[5]);
    Coordinate nearest = segment(from, to).closestPoint(new Coordinate(xy[4], xy[5]));
    assertThat(nearest.distance(new Coordinate(segment.xAt(along), segment.yAt(along))))
        .isLessThan(1e-9);
    assertThat(Math.hypot(segment.directionX(), segment.directionY())).isCloseTo(1, within(1e-12));
  }

  @Property(seed = "3")
  void theProjectionKeepsDistanceAndBearingAndCanBeUndone(
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(min = -85, max = 85) double latitude,
      @ForAll @DoubleRange(min = 0, max = 360) double bearing,
      @ForAll @DoubleRange(min = 1, max = 90_000) double meters) {
    GeodesicData walk = Geodesic.WGS84.Direct(latitude, longitude, bearing, meters);
    Projection projection = new TangentPlane(new Vertex(longitude, latitude));
    Vertex onGround = projection.toGround(new Vertex(walk.lon2, walk.lat2));
    double angle = Math.toRadians(bearing);
    assertThat(onGround.distance(new Vertex(meters * Math.sin(angle), meters * Math.cos(angle))))
        .isLessThan(1e-4 * meters);
    Vertex back = projection.toMap(onGround);
    assertThat(Geodesic.WGS84.Inverse(back.y(), back.x(), walk.lat2, walk.lon2).s12)
        .isLessThan(1e-6);
  }

  private static LineSegment segment(Vertex from, Vertex to) {
    return new LineSegment(from.x(), from.y(), to.x(), to.y());
  }
}
