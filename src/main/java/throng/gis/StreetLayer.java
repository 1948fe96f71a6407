package throng.gis;

import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import throng.engine.BadInputException;

/**
 * The lines of a map source, checked against their coordinate system and read in WGS84 degrees, or
 * in meters for a local map. Each reading streams the file again.
 */
final class StreetLayer {
  /** No street runs straight for a degree, and no street map is only two meters wide. */
  private static final double MAX_MEAN_SEGMENT_DEGREES = 1;

  private static final double MIN_LOCAL_METERS = 2;

  private final MapFile file;
  private final Fields fields;
  private final Inventory inventory;
  private final Crs crs;
  private final boolean crsAssumed;

  StreetLayer(MapSource source) {
    file = MapFile.of(source);
    fields = source.fields();
    Crs chosen = MapSource.isAuto(source.crs()) ? null : Crs.chosen(source.crs());
    inventory = Inventory.of(file, source.layer());
    String stated = inventory.statements().crs();
    crsAssumed = chosen == null && stated.isBlank();
    if (chosen != null) {
      crs = chosen;
    } else {
      crs = crsAssumed ? Crs.wgs84() : Crs.stated(stated, "the " + file.label());
    }
    requirePlausibleCoordinates();
  }

  String label() {
    return file.label();
  }

  Crs crs() {
    return crs;
  }

  Inventory inventory() {
    return inventory;
  }

  /** Hands over each part of each feature, in the file's order. */
  void forEachLine(Consumer<Chain> consumer) {
    file.read(
        feature -> {
          if (inventory.includes(feature)) {
            RoadTags tags = new RoadTags(feature.attributes(), fields);
            for (List<Vertex> line : feature.lines()) {
              consumer.accept(tags.along(line.stream().map(this::toMap).toList()));
            }
          }
        });
  }

  Envelope bounds() {
    if (crs.changesNothing()) {
      return inventory.bounds();
    }
    Envelope bounds = new Envelope();
    forEachLine(line -> line.vertices().forEach(at -> bounds.expandToInclude(at.x(), at.y())));
    return bounds;
  }

  private Vertex toMap(Vertex inFile) {
    Vertex onMap = crs.toMap(inFile);
    if (!onMap.isFinite()) {
      throw misfit(inFile);
    }
    return onMap;
  }

  private void requirePlausibleCoordinates() {
    Envelope bounds = inventory.bounds();
    Vertex low = new Vertex(bounds.getMinX(), bounds.getMinY());
    Vertex high = new Vertex(bounds.getMaxX(), bounds.getMaxY());
    boolean mustNotBeDegrees =
        crs.kind() == Crs.Kind.PROJECTED
            || (crs.isLocal() && bounds.maxExtent() < MIN_LOCAL_METERS);
    if (mustNotBeDegrees && low.fitsDegrees() && high.fitsDegrees()) {
      throw new BadInputException(
          "The %s has coordinates like degrees, such as %s, which contradict %s; use crs=EPSG:4326."
              .formatted(label(), low, crs.isLocal() ? "crs=local" : crs.name()));
    }
    // The corners of a projected map's bounds need not be on Earth; its middle is.
    List<Vertex> probes =
        crs.kind() == Crs.Kind.PROJECTED
            ? List.of(new Vertex(bounds.centre().x, bounds.centre().y))
            : List.of(high, low);
    for (Vertex probe : probes) {
      if (!crs.covers(probe)) {
        throw misfit(probe);
      }
    }
    if (crsAssumed && inventory.meanSegmentLength() > MAX_MEAN_SEGMENT_DEGREES) {
      throw new BadInputException(
          "The "
              + label()
              + " states no coordinate system, and as degrees its streets would be hundreds of"
              + " kilometers long; use crs=local for plain meters, or crs=EPSG:4326 to insist.");
    }
  }

  private BadInputException misfit(Vertex point) {
    String cause = "do not fit " + crs.name();
    if (crsAssumed) {
      boolean shapefile = file.reader() instanceof ShapefileReader;
      cause =
          "are not longitude and latitude, and "
              + (shapefile ? "it has no .prj" : "it states no coordinate system");
    }
    return new BadInputException(
        "The %s has coordinates such as %s, which %s; use crs=local for plain meters or crs=EPSG:n."
            .formatted(label(), point, cause));
  }
}
