package throng.gis;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The attributes in which a file describes its streets: each a name in any letter case, or {@link
 * MapSource#AUTO} for the usual names.
 *
 * @param widthUnit the unit of a width that is a bare number
 */
public record Fields(
    String name, String width, WidthUnit widthUnit, String direction, String lanes, String level) {

  /** The usual names for everything. */
  public static final Fields AUTO =
      new Fields(
          MapSource.AUTO,
          MapSource.AUTO,
          WidthUnit.AUTO,
          MapSource.AUTO,
          MapSource.AUTO,
          MapSource.AUTO);

  /** {@code AUTO} is feet under New York's attribute names, and meters under all others. */
  public enum WidthUnit {
    AUTO,
    METERS,
    FEET
  }

  /**
   * The names that the user gave, by the parameter that holds each.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public Map<String, String> chosen() {
    Map<String, String> chosen = new LinkedHashMap<>();
    chosen.put("name-field", name);
    chosen.put("width-field", width);
    chosen.put("direction-field", direction);
    chosen.put("lanes-field", lanes);
    chosen.put("level-field", level);
    chosen.values().removeIf(MapSource::isAuto);
    return chosen;
  }
}
