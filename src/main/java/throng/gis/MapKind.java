package throng.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import throng.engine.FileKind;
import throng.engine.InputFile;
import throng.gis.read.MapFile;

/** Tells street maps from other files, such as floor plans and tables in the same formats. */
final class MapKind implements FileKind {
  private static final Pattern OF_A_FLOOR_PLAN =
      Pattern.compile(
          "(?i)\"(?:role|kind|type|layer)\"\\s*:\\s*\"(?:walkable[^\"]*|floor|room|obstacles?)\"");
  private static final Pattern OF_A_MAP =
      Pattern.compile("\"(?:FeatureCollection|Feature|(?:Multi)?LineString|features|elements)\"");
  private static final Pattern TITLES_THEN_LINES =
      Pattern.compile("(?i)(?!.*(?:POLYGON|LINESTRING) ?\\().*\\R(?s:.*)LINESTRING ?Z?M? ?\\(");

  @Override
  public boolean suits(Path file) throws IOException {
    String extension = InputFile.extension(file);
    if (extension.matches("shp|gpkg|kml|kmz|osm|pbf|zip")) {
      return true;
    }
    if (!MapFile.hasKnownFormat(file)) {
      return false;
    }
    if (extension.matches("gz|bz2")) {
      return true;
    }
    String text = FileKind.beginningOf(file);
    if (text.startsWith("{") || text.startsWith("[")) {
      return OF_A_MAP.matcher(text).find() && !OF_A_FLOOR_PLAN.matcher(text).find();
    }
    return text.startsWith("<") || TITLES_THEN_LINES.matcher(text).lookingAt();
  }
}
