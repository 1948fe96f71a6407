package throng.gis;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import throng.gis.crs.Crs;
import throng.gis.crs.EpsgTable;

/**
 * Tells whether a file's coordinates can be taken as they are.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class MapUnits {
  private static final Pattern NOT_METERS =
      Pattern.compile("\\+proj=merc\\b|\\+units=(?!m\\b)|\\+to_meter=");

  private MapUnits() {}

  /**
   * Whether a system, named as in GeoJSON, is known to be in feet, or in Mercator's stretched
   * meters.
   */
  public static boolean areOtherThanGroundMeters(String crsName) {
    Matcher code = Crs.EPSG_NAME.matcher(crsName);
    return code.find()
        && EpsgTable.byCode(Integer.parseInt(code.group(1)))
            .filter(entry -> NOT_METERS.matcher(entry.parameters()).find())
            .isPresent();
  }
}
