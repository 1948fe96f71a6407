package throng.gis.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import throng.gis.crs.Vertex;

/**
 * One record of a street file, in the file's own coordinates.
 *
 * @param lines its lines; those with under two vertices or a vertex that is no number are left out
 * @param otherwise what it is if it has no line
 * @param attributes its values as text, under {@link #key} of their names
 * @param layers the names of the folders around it
 */
record Feature(
    List<List<Vertex>> lines, Kind otherwise, Map<String, String> attributes, List<String> layers) {

  /** What a feature without a line holds. */
  enum Kind {
    POINT("point"),
    POLYGON("polygon"),
    EMPTY("empty or invalid shape"),
    UNKNOWN("unsupported shape"),
    LINK("unfollowed network link"),
    NO_STREET("ferry or non-physical line"),
    NO_HIGHWAY("non-highway line");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    String counted(int count) {
      return count + " " + noun + (count == 1 ? "" : "s");
    }
  }

  Feature {
    attributes = PackedTags.unpacked(attributes);
    lines =
        lines.stream()
            .filter(line -> line.size() >= 2 && line.stream().allMatch(Vertex::isFinite))
            .toList();
  }

  static Feature without(Kind kind) {
    return new Feature(List.of(), kind, Map.of(), List.of());
  }

  static String key(String attributeName) {
    return attributeName.strip().toLowerCase(Locale.ROOT);
  }
}
