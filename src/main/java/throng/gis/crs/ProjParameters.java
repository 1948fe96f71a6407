package throng.gis.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A definition in proj4j's notation, such as {@code +proj=utm +zone=35 +ellps=GRS80}. */
final class ProjParameters {
  private static final Map<String, Double> METERS_PER_UNIT =
      Map.of("m", 1.0, "ft", 0.3048, "us-ft", 1200.0 / 3937, "link", 0.201168);

  /** About a centimeter on the ground, in degrees; .prj files round their last digits freely. */
  private static final double SAME_ANGLE = 1e-7;

  private static final double SAME_METERS = 0.01;
  private static final double SAME_FACTOR = 1e-8;

  private final Map<String, String> values = new HashMap<>();

  ProjParameters(String text) {
    for (String term : text.split(" ", -1)) {
      int equals = term.indexOf('=');
      if (term.startsWith("+")) {
        values.put(
            term.substring(1, equals < 0 ? term.length() : equals), term.substring(equals + 1));
      }
    }
    if (method().equals("utm")) {
      values.put("proj", "tmerc");
      values.put("lon_0", String.valueOf(6 * number("zone", 0) - 183));
      values.put("k", "0.9996");
      values.put("x_0", "500000");
      values.put("y_0", values.containsKey("south") ? "10000000" : "0");
    }
  }

  /** Whether both lay out the same grid in the same unit. The datum is not compared. */
  boolean hasSameGridAs(ProjParameters other) {
    return method().equals(other.method())
        && isSpherical() == other.isSpherical()
        && values.getOrDefault("axis", "enu").equals(other.values.getOrDefault("axis", "enu"))
        && agree(angles(), other.angles(), SAME_ANGLE)
        && agree(offsets(), other.offsets(), SAME_METERS)
        && agree(factors(), other.factors(), SAME_FACTOR);
  }

  /** The terms that shift the datum to WGS84, or "" if there are none. */
  String datumShift() {
    if (values.containsKey("towgs84")) {
      return "+towgs84=" + values.get("towgs84");
    }
    return values.containsKey("datum") ? "+datum=" + values.get("datum") : "";
  }

  private String method() {
    return values.getOrDefault("proj", "").replace("etmerc", "tmerc");
  }

  private boolean isSpherical() {
    return values.containsKey("a") && number("a", 0) == number("b", 0);
  }

  private List<Double> angles() {
    double first = number("lat_1", 0);
    double second = number("lat_2", first);
    return List.of(
        number("lon_0", 0),
        number("lat_0", 0),
        number("lat_ts", 0),
        Math.min(first, second),
        Math.max(first, second));
  }

  private List<Double> offsets() {
    return List.of(number("x_0", 0), number("y_0", 0));
  }

  private List<Double> factors() {
    double unit = METERS_PER_UNIT.getOrDefault(values.getOrDefault("units", "m"), Double.NaN);
    return List.of(number("k", number("k_0", 1)), number("to_meter", unit));
  }

  private double number(String key, double otherwise) {
    String value = values.get(key);
    return value == null ? otherwise : Double.parseDouble(value);
  }

  private static boolean agree(List<Double> these, List<Double> those, double tolerance) {
    for (int i = 0; i < these.size(); i++) {
      if (!(Math.abs(these.get(i) - those.get(i)) <= tolerance)) {
        return false;
      }
    }
    return true;
  }
}
