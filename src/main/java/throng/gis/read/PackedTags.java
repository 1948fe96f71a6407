package throng.gis.read;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The column in which GDAL and QGIS keep most tags of an OpenStreetMap line. */
final class PackedTags {
  static final String COLUMN = "other_tags";

  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern TAG = Pattern.compile(QUOTED + "=>" + QUOTED);

  private PackedTags() {}

  /** With each tag as an attribute of its own, unless there is already a column of that name. */
  static Map<String, String> unpacked(Map<String, String> attributes) {
    String packed = attributes.getOrDefault(COLUMN, "");
    if (packed.isEmpty()) {
      return attributes;
    }
    Map<String, String> all = new HashMap<>(attributes);
    Matcher tag = TAG.matcher(packed);
    while (tag.find()) {
      all.putIfAbsent(Feature.key(tag.group(1)), tag.group(2).replaceAll("\\\\(.)", "$1"));
    }
    return all;
  }
}
