package throng.models.crowd.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import throng.engine.Names;
import throng.gis.WellKnownText;
import throng.models.crowd.plan.PlanPart.Fault;
import throng.models.crowd.plan.PlanPart.Role;

/** The parts of a floor plan in WKT. */
final class WktPlan {
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)\\b(?:(?:multi)?(?:polygon|linestring|point)|linearring|geometrycollection)\\s*(?:zm|z|m)?\\s*\\(");
  private static final Pattern LABEL =
      Pattern.compile("([\\w-]+)\\s*=\\s*(?:\"([^\"]*)\"|(\\S+))|([^\\s:;,\"]+)");
  private static final Pattern COMMENT = Pattern.compile("(?m)(^|\\s)(#.*)$");
  private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d+);");

  private WktPlan() {}

  static boolean holdsAShape(String text) {
    return SHAPE.matcher(text).find() && text.contains(")");
  }

  static List<String> comments(String text) {
    return COMMENT.matcher(text).results().map(comment -> comment.group(2)).toList();
  }

  static boolean startsWithAShape(String text) {
    return SHAPE.matcher(text.lines().findFirst().orElse("")).find();
  }

  /** Each shape stands behind its labels, such as {@code start count=50}. */
  static List<PlanPart> parts(String commented, LayerRoles roles, Consumer<String> warnings) {
    String stated =
        COMMENT.matcher(commented.replace('\u00a0', ' ').replaceAll("\\R", "\n")).replaceAll("$1");
    List<String> systems =
        SRID.matcher(stated)
            .results()
            .map(code -> "EPSG:" + code.group(1))
            .filter(name -> !name.equals("EPSG:0"))
            .distinct()
            .toList();
    if (systems.size() > 1) {
      throw new Fault("its shapes are in " + String.join(" and ", systems) + "; use one SRID");
    }
    List<PlanPart> parts = shapes(SRID.matcher(stated).replaceAll(""), roles, warnings);
    roles.requireKnown(false);
    Levels.requireOne(parts, warnings);
    return systems.isEmpty() ? parts : PlanCoordinates.inMeters(parts, systems.get(0), warnings);
  }

  private static List<PlanPart> shapes(String text, LayerRoles roles, Consumer<String> warnings) {
    List<PlanPart> parts = new ArrayList<>();
    Matcher shape = SHAPE.matcher(text);
    int done = 0;
    for (long line = 1; shape.find(done); ) {
      line += lineBreaks(text, done, shape.start());
      String where = "line " + line;
      int end = endOfShape(text, shape.end(), where);
      Geometry geometry = geometry(text.substring(shape.start(), end), where);
      part(text.substring(done, shape.start()), geometry, where, roles)
          .ifPresent(part -> parts.addAll(JuPedSimPlan.unpacked(part, warnings)));
      line += lineBreaks(text, shape.start(), end);
      done = end;
    }
    if (done == 0) {
      throw new Fault(
          "it holds no shape in WKT, such as POLYGON ((0 0, 9 0, 9 9, 0 0)), and is not GeoJSON,"
              + " DXF or a Vadere scenario");
    }
    Matcher rest = LABEL.matcher(text).region(done, text.length());
    if (rest.find()) {
      throw new Fault(
          "line "
              + (1 + lineBreaks(text, 0, rest.start()))
              + " has text after the last shape; labels stand before their shape");
    }
    return parts;
  }

  private static long lineBreaks(String text, int from, int to) {
    return text.substring(from, to).chars().filter(c -> c == '\n').count();
  }

  private static int endOfShape(String text, int afterOpening, String where) {
    int depth = 1;
    for (int i = afterOpening; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    throw new Fault("the parentheses of the shape in " + where + " do not close");
  }

  static Geometry geometry(String wkt, String where) {
    try {
      return WellKnownText.read(wkt);
    } catch (ParseException | IllegalArgumentException fault) {
      String cause = String.valueOf(fault.getMessage()).replaceAll(" \\(line \\d+\\)", "");
      throw new Fault(
          "the shape in "
              + where
              + " is malformed: "
              + (cause.contains("closed linestring")
                  ? "a ring does not end at its first point"
                  : cause
                      + (wkt.matches("(?s).*\\d,\\d.*") ? "; write decimals with a point" : "")));
    }
  }

  /** Empty if its role word is one that is left out. */
  private static Optional<PlanPart> part(
      String labels, Geometry geometry, String where, LayerRoles roles) {
    Optional<Role> role = Optional.empty();
    Map<String, String> properties = new HashMap<>();
    for (Matcher label = LABEL.matcher(labels); label.find(); ) {
      String word = label.group(4);
      if (word != null && role.isEmpty()) {
        role = roles.roleOf(word, where);
        if (role.isEmpty()) {
          return Optional.empty();
        }
        continue;
      }
      if (word != null && word.matches("\\d+") && role.equals(Optional.of(Role.START))) {
        throw new Fault(where + " has the bare number " + word + "; write count=" + word);
      }
      String key = word != null ? "name" : Names.normalize(label.group(1));
      String value =
          word != null
              ? word
              : label.group(2) != null ? label.group(2) : label.group(3).replaceAll("[,;:]$", "");
      if (!PlanPart.PROPERTIES.contains(key) && !Levels.KEYS.contains(key)) {
        throw new Fault(
            where
                + " has the unknown label '"
                + key
                + "'; "
                + Names.remedy(
                    key, PlanPart.PROPERTIES, "use " + Names.alternatives(PlanPart.PROPERTIES)));
      }
      if (properties.put(key, value) != null) {
        throw new Fault(
            where
                + " has a second "
                + key
                + ", '"
                + value
                + "'; give each shape one role, and quote a value with spaces");
      }
    }
    return Optional.of(new PlanPart(role, geometry, properties, where));
  }
}
