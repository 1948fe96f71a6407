package throng.experiment.tracks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.io.ParseException;
import throng.engine.BadInputException;
import throng.gis.WellKnownText;
import throng.stats.LineAndArea;

/** Reads the options that are given as text. */
final class TrackOptionParser {
  private TrackOptionParser() {}

  /** NaN if no unit is given. */
  static double metersPerUnit(@Nullable String unit) {
    if (unit == null) {
      return Double.NaN;
    }
    double meters =
        unit.matches("\\d*\\.?\\d+([eE]-?\\d{1,2})?")
            ? Double.parseDouble(unit)
            : RawTracks.metersIn(unit);
    if (!(meters > 0)) {
      throw new BadInputException(
          "The option --unit cannot be '"
              + unit
              + "': give m, cm, mm, um, km, ft, or the meters in one unit, such as 0.004.");
    }
    return meters;
  }

  /** Null if neither is given. */
  static @Nullable LineAndArea lineAndArea(@Nullable String line, @Nullable String area) {
    return line == null && area == null
        ? null
        : new LineAndArea(line == null ? null : segment(line), area == null ? null : polygon(area));
  }

  private static LineSegment segment(String text) {
    String[] words = text.strip().split("[,;\\s]+", -1);
    if (words.length == 4
        && Arrays.stream(words).allMatch(word -> word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)"))) {
      double[] v = Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
      if (v[0] != v[2] || v[1] != v[3]) {
        return new LineSegment(v[0], v[1], v[2], v[3]);
      }
    }
    throw new BadInputException(
        "The option --line cannot be '" + text + "': give two different points as x1,y1,x2,y2.");
  }

  private static Geometry polygon(String text) {
    String refusal =
        "The option --area cannot be '"
            + (text.length() > 200 ? text.substring(0, 200) + "..." : text)
            + "': give a valid, closed polygon, such as POLYGON((0 0, 2 0, 2 2, 0 2, 0 0)).";
    try {
      Geometry shape = WellKnownText.read(text);
      if (!(shape instanceof Polygonal) || !shape.isValid() || shape.getArea() == 0) {
        throw new BadInputException(refusal);
      }
      return shape;
    } catch (ParseException | IllegalArgumentException malformed) {
      throw new BadInputException(refusal, malformed);
    }
  }
}
