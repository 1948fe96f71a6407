package throng.gis.read;

import java.util.Optional;
import java.util.regex.Pattern;
import throng.gis.Road.Direction;

/** The words of OpenStreetMap, Geofabrik and New York for the direction of traffic. */
final class DirectionCodes {
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=\\d)[.,]0*$");

  private DirectionCodes() {}

  /** Both arguments are in lower case. Empty for a value that is not known. */
  static Optional<Direction> of(String attribute, String value) {
    return Optional.ofNullable(
        switch (ZERO_DECIMALS.matcher(value).replaceFirst("")) {
          case "yes", "y", "true", "1", "f", "ft", "w", "forward" -> Direction.FORWARD;
          case "-1", "reverse", "tf", "a", "backward" -> Direction.BACKWARD;
          case "no", "false", "0", "b", "tw", "both", "reversible", "alternating" -> Direction.BOTH;
          case "nv", "p", "none" -> Direction.NONE;
          // Two-way in LION, but "toward the start" in Geofabrik's shapefiles.
          case "t" -> attribute.equals("trafdir") ? Direction.BOTH : Direction.BACKWARD;
          default -> null;
        });
  }
}
