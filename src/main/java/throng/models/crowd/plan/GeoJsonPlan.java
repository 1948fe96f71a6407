package throng.models.crowd.plan;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import throng.engine.Names;
import throng.gis.MapUnits;
import throng.models.crowd.plan.PlanPart.Fault;
import throng.models.crowd.plan.PlanPart.Role;

/** The parts of a floor plan in GeoJSON whose coordinates are meters. */
final class GeoJsonPlan {
  private static final List<String> ROLE_KEYS = List.of("role", "kind", "type", "layer");
  private static final Map<String, String> OTHER_NAMES =
      Map.of("desired-speed", "speed", "start-delay", "delay", "people", "count");
  private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

  private GeoJsonPlan() {}

  static List<PlanPart> parts(String text) {
    JsonElement root;
    try {
      root = JsonParser.parseString(text);
    } catch (JsonParseException fault) {
      Matcher place = PLACE.matcher(String.valueOf(fault.getMessage()));
      throw new Fault("it is not valid JSON" + (place.find() ? " at " + place.group() : ""));
    }
    List<JsonElement> features =
        member(root, "features") instanceof JsonArray all ? all.asList() : List.of(root);
    if (member(member(member(root, "crs"), "properties"), "name") instanceof JsonPrimitive crs
        && MapUnits.areOtherThanGroundMeters(crs.getAsString())) {
      throw new Fault(
          "its coordinates, in "
              + crs.getAsString()
              + ", are not meters on the ground; save it in a UTM zone");
    }
    List<PlanPart> parts = new ArrayList<>();
    for (JsonElement feature : features) {
      String where = "feature " + (parts.size() + 1);
      Map<String, String> properties = properties(feature);
      Optional<Role> role =
          ROLE_KEYS.stream()
              .filter(properties::containsKey)
              .findFirst()
              .map(key -> Role.named(properties.getOrDefault(key, ""), where));
      JsonElement shape = member(feature, "geometry") instanceof JsonObject own ? own : feature;
      parts.add(
          new PlanPart(role, PlanReader.geometry(wkt(shape, where), where), properties, where));
    }
    // Among many features, one whose role was forgotten must not pass for an exit.
    Optional<PlanPart> unlabeled = parts.stream().filter(part -> part.role().isEmpty()).findFirst();
    if (unlabeled.isPresent() && parts.stream().anyMatch(part -> part.role().isPresent())) {
      throw new Fault(
          unlabeled.get().label()
              + " has no role, though others have; set it to walkable, obstacle, start or exit");
    }
    return parts;
  }

  /** A GIS writes every column for every feature, so empty ones count as absent. */
  private static Map<String, String> properties(JsonElement feature) {
    Map<String, String> properties = new HashMap<>();
    if (member(feature, "properties") instanceof JsonObject given) {
      given
          .asMap()
          .forEach(
              (key, value) -> {
                String text =
                    value instanceof JsonArray pair
                        ? pair.asList().stream()
                            .map(JsonElement::toString)
                            .collect(Collectors.joining(".."))
                        : value.isJsonPrimitive() ? value.getAsString().strip() : "";
                String name = Names.normalize(key);
                if (!text.isEmpty()) {
                  properties.put(OTHER_NAMES.getOrDefault(name, name), text);
                }
              });
    }
    return properties;
  }

  private static String wkt(JsonElement shape, String where) {
    if (member(shape, "geometries") instanceof JsonArray several) {
      return several.asList().stream()
          .map(one -> wkt(one, where))
          .collect(Collectors.joining(",", "GEOMETRYCOLLECTION(", ")"));
    }
    if (member(shape, "type") instanceof JsonPrimitive type
        && member(shape, "coordinates") instanceof JsonArray coordinates) {
      String points = points(coordinates);
      return type.getAsString() + (points.startsWith("(") ? points : "(" + points + ")");
    }
    throw new Fault(where + " has no geometry");
  }

  private static String points(JsonElement element) {
    if (!(element instanceof JsonArray array)) {
      return element.toString();
    }
    boolean isPoint = !array.isEmpty() && !array.get(0).isJsonArray();
    Stream<String> items = array.asList().stream().map(GeoJsonPlan::points);
    return isPoint
        ? items.limit(2).collect(Collectors.joining(" "))
        : items.collect(Collectors.joining(",", "(", ")"));
  }

  private static @Nullable JsonElement member(@Nullable JsonElement element, String name) {
    return element instanceof JsonObject object ? object.get(name) : null;
  }
}
