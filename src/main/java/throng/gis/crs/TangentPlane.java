package throng.gis.crs;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toDegrees;
import static java.lang.StrictMath.toRadians;

/**
 * The WGS84 ellipsoid seen from straight above a center (the orthographic projection). Lengths are
 * right to 0.01 % within 90 km of the center. The far half of the Earth has no image.
 */
public final class TangentPlane implements Projection {
  private static final double EQUATOR_RADIUS = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;

  /** The polar radius over the equator's, squared. */
  private static final double SQUASH = (1 - FLATTENING) * (1 - FLATTENING);

  private final double centerLongitude;
  private final double sinCenter;
  private final double cosCenter;

  // Earth-centered axes: "out" through the center's meridian at the equator, east, and "pole".
  private final double centerOut;
  private final double centerPole;

  public TangentPlane(Vertex center) {
    centerLongitude = center.x();
    sinCenter = sin(toRadians(center.y()));
    cosCenter = cos(toRadians(center.y()));
    centerOut = normalRadius(sinCenter) * cosCenter;
    centerPole = normalRadius(sinCenter) * SQUASH * sinCenter;
  }

  @Override
  public Vertex toGround(Vertex onMap) {
    double longitude = toRadians(onMap.x() - centerLongitude);
    double sinLatitude = sin(toRadians(onMap.y()));
    double radius = normalRadius(sinLatitude);
    double fromAxis = radius * cos(toRadians(onMap.y()));
    double out = fromAxis * cos(longitude) - centerOut;
    double pole = radius * SQUASH * sinLatitude - centerPole;
    boolean belowHorizon = out * cosCenter + pole * sinCenter < -EQUATOR_RADIUS * SQUASH;
    return belowHorizon
        ? new Vertex(Double.NaN, Double.NaN)
        : new Vertex(fromAxis * sin(longitude), pole * cosCenter - out * sinCenter);
  }

  @Override
  public Vertex toMap(Vertex onGround) {
    double east = onGround.x();
    double out = centerOut - onGround.y() * sinCenter;
    double pole = centerPole + onGround.y() * cosCenter;
    // The plumb line meets the ellipsoid at the height h with a h² + 2 b h + c = 0.
    double a = cosCenter * cosCenter + sinCenter * sinCenter / SQUASH;
    double b = out * cosCenter + pole * sinCenter / SQUASH;
    double c = out * out + east * east + pole * pole / SQUASH - EQUATOR_RADIUS * EQUATOR_RADIUS;
    double height = -c / (b + sqrt(Math.max(0, b * b - a * c)));
    out += height * cosCenter;
    pole += height * sinCenter;
    return new Vertex(
        StrictMath.IEEEremainder(centerLongitude + toDegrees(atan2(east, out)), 360),
        toDegrees(atan2(pole, SQUASH * sqrt(out * out + east * east))));
  }

  private static double normalRadius(double sinLatitude) {
    return EQUATOR_RADIUS / sqrt(1 - (1 - SQUASH) * sinLatitude * sinLatitude);
  }
}
