package throng.models.crowd.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import throng.engine.FileKind;
import throng.engine.InputFile;
import throng.models.crowd.plan.PlanPart.Role;

/** Tells floor plans from other files, such as street maps in the same formats. */
public final class PlanFiles {
  private static final Pattern ROLE =
      Pattern.compile("(?i)\"(?:role|kind|type|layer)\"\\s*:\\s*\"([^\"]+)\"");
  private static final Pattern FROM_A_PLANNING_TOOL =
      Pattern.compile("(?i)\"(?:topography|attributesPedestrian|entityhandle)\"");

  private PlanFiles() {}

  public static boolean isOne(Path file) throws IOException {
    if (InputFile.extension(file).matches("wkt|dxf|dwg|scenario")) {
      return true;
    }
    String text = FileKind.beginningOf(file);
    if (text.startsWith("{")) {
      return FROM_A_PLANNING_TOOL.matcher(text).find() || hasAFloor(text) || isBareFloor(text);
    }
    // A table of streets has its titles where a plan has its first shape.
    return DxfFile.isOne(text) || WktPlan.startsWithAShape(text);
  }

  private static boolean hasAFloor(String json) {
    return ROLE.matcher(json)
        .results()
        .flatMap(word -> Role.of(word.group(1)).stream())
        .anyMatch(role -> role == Role.WALKABLE || role == Role.OBSTACLE);
  }

  /** A plan without roles has exactly one polygon, and no properties. */
  private static boolean isBareFloor(String json) {
    return json.split("Polygon\"", -1).length == 2
        && !Pattern.compile("\"properties\"\\s*:\\s*\\{\\s*\"").matcher(json).find();
  }
}
