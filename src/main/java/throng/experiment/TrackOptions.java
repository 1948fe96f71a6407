package throng.experiment;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.io.ParseException;
import throng.engine.BadInputException;
import throng.gis.WellKnownText;
import throng.stats.LineAndArea;

/**
 * What the user adds to a file of tracks. Null means "not given".
 *
 * @param unit that of the file's lengths, such as cm, or the meters in one
 * @param line {@code x1,y1,x2,y2} in meters
 * @param area a polygon in WKT, in meters
 * @param burnIn the frames up to this number are left out
 * @param parameters those of {@link throng.stats.Analyses}, and {@code box-size} for a periodic box
 */
public record TrackOptions(
    @Nullable String unit,
    @Nullable Double frameRate,
    @Nullable String line,
    @Nullable String area,
    @Nullable Long burnIn,
    Map<String, String> parameters) {
  public TrackOptions {
    if (frameRate != null && !(frameRate > 0 && Double.isFinite(frameRate))) {
      throw new BadInputException(
          "The option --frame-rate cannot be " + frameRate + ": it must be above 0.");
    }
  }

  double metersPerUnit() {
    if (unit == null) {
      return Double.NaN;
    }
    double meters =
        unit.matches("\\d*\\.?\\d+([eE]-?\\d{1,2})?")
            ? Double.parseDouble(unit)
            : TrackSheet.metersIn(unit);
    if (!(meters > 0)) {
      throw new BadInputException(
          "The option --unit cannot be '"
              + unit
              + "': give m, cm, mm, um, km, ft, or the meters in one unit, such as 0.004.");
    }
    return meters;
  }

  /** Null if neither is given. */
  @Nullable LineAndArea lineAndArea() {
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
