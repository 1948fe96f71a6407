package throng.gis;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.io.FilenameUtils;
import throng.engine.BadInputException;
import throng.gis.FeatureReader.BrokenFileException;
import throng.gis.FeatureReader.Statements;

/**
 * A street file with the reader for its format.
 *
 * @param label what messages call it
 * @param baseName its name without folder or extension
 */
record MapFile(String label, String baseName, FeatureReader reader) {
  private static final String BUILT_IN_NAME = "gothenburg";
  private static final String BUILT_IN_CREDIT = "© OpenStreetMap contributors";

  /** Chooses the format by the extension, in any letter case. */
  static MapFile of(MapSource source) {
    if (source.isBuiltIn()) {
      return builtIn();
    }
    String label = "map " + source.map();
    Path path = existingFile(source.map());
    String name = path.getFileName().toString();
    FeatureReader reader =
        switch (FilenameUtils.getExtension(name).toLowerCase(Locale.ROOT)) {
          case "geojson", "json" -> new GeoJsonReader(() -> Files.newInputStream(path));
          case "kml" -> new KmlReader(() -> Files.newInputStream(path));
          case "shp" -> new ShapefileReader(path);
          case "dbf", "shx", "prj", "cpg" ->
              throw new BadInputException(
                  "The " + label + " is only a part of a shapefile; give the .shp beside it.");
          default ->
              throw new BadInputException(
                  "The %s has an unknown format; unpack or convert it to .geojson, .kml or .shp."
                      .formatted(label));
        };
    if (Files.isRegularFile(path) && path.toFile().length() == 0) {
      throw broken(label, new BrokenFileException("it is empty"));
    }
    return new MapFile(label, FilenameUtils.getBaseName(name), reader);
  }

  /** Reads the whole file once, and turns every failure into a sentence for the user. */
  Statements read(Consumer<Feature> consumer) {
    try {
      return reader.read(consumer);
    } catch (BrokenFileException e) {
      throw broken(label, e);
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          "The " + label + " is not UTF-8 text; save or export it again as UTF-8.", e);
    } catch (IOException e) {
      throw new BadInputException(
          "The %s cannot be read: %s; check the file and those beside it."
              .formatted(label, BadInputException.reason(e)),
          e);
    }
  }

  private static BadInputException broken(String label, BrokenFileException fault) {
    return new BadInputException(
        "The %s is broken: %s; download or export it again.".formatted(label, fault.getMessage()),
        fault);
  }

  private static MapFile builtIn() {
    FeatureReader json =
        new GeoJsonReader(
            () ->
                Objects.requireNonNull(
                    MapFile.class.getResourceAsStream(BUILT_IN_NAME + ".geojson"),
                    "The built-in map is not on the class path"));
    return new MapFile(
        "built-in map",
        BUILT_IN_NAME,
        consumer -> new Statements(json.read(consumer).crs(), BUILT_IN_CREDIT));
  }

  private static Path existingFile(String map) {
    String missing = "The map " + map + " does not exist; check the path, or use map=built-in.";
    Path path;
    try {
      path = Path.of(map);
    } catch (InvalidPathException e) {
      throw new BadInputException(missing, e);
    }
    if (Files.isDirectory(path)) {
      throw new BadInputException(
          "The map " + map + " is a folder; give a .geojson, .kml or .shp file in it.");
    }
    if (Files.notExists(path)) {
      throw new BadInputException(missing);
    }
    return path;
  }
}
