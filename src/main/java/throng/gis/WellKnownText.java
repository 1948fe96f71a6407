package throng.gis;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Reads shapes in WKT. JTS does that by recursion, so their nesting is limited first.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class WellKnownText {
  private static final int DEEPEST_NESTING = 16;

  private WellKnownText() {}

  public static Geometry read(String text) throws ParseException {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth > DEEPEST_NESTING) {
        throw new ParseException("it is nested more than " + DEEPEST_NESTING + " deep");
      }
    }
    return new WKTReader().read(text);
  }
}
