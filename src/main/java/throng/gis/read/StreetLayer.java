package throng.gis.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import throng.engine.BadInputException;
import throng.gis.MapSource;
import throng.gis.crs.Crs;
import throng.gis.crs.Vertex;

/**
 * The lines of a map source in WGS84 degrees, or in meters for a local map. The first reading also
 * takes stock of the file and checks it. Later ones stream it again, unless it was small.
 */
public final class StreetLayer {
  /** Some 40 MB at most. */
  public static final long FEW_VERTICES = 200_000;

  /** No street runs straight for a degree, and no street map is only two meters wide. */
  private static final double MAX_MEAN_SEGMENT_DEGREES = 1;

  private static final double MIN_LOCAL_METERS = 2;

  private final MapFile file;
  private final MapSource source;
  private final long verticesKept;
  private final List<StreetLine> kept = new ArrayList<>();
  private final Envelope bounds = new Envelope();
  private String layer;
  private String statedCrs;
  private Crs crs;
  private Inventory inventory;
  private String credit = "";
  private long vertices;
  private @Nullable Vertex firstMisfit;
  private boolean checked;

  /** Holds the lines in memory if they have at most so many vertices. */
  public StreetLayer(MapSource source, long verticesKept) {
    this.source = source;
    this.verticesKept = verticesKept;
    file = MapFile.of(source);
    layer = file.layerChosen() ? MapSource.AUTO : source.layer().strip();
    inventory = new Inventory(layer, source.fields());
    statedCrs = file.crs();
    crs = crsFor(source, statedCrs, file.label());
  }

  public String label() {
    return file.label();
  }

  public boolean isNoded() {
    return source.isBuiltIn() || file.reader().isNoded();
  }

  /** Before the first reading, this rests on the file's beginning alone. */
  public Crs crs() {
    return crs;
  }

  public Inventory inventory() {
    check();
    return inventory;
  }

  public String credit() {
    check();
    return credit;
  }

  public Envelope bounds() {
    check();
    return bounds.copy();
  }

  /** Reads the file if that has not been done, so that its faults come to light. */
  public void check() {
    if (!checked) {
      collect(() -> (StreetLine line) -> {});
    }
  }

  /**
   * Hands each part of each street to a collector, in the file's order. A second collector is asked
   * for if the file's end changes the meaning of what came before.
   */
  public <T extends Consumer<StreetLine>> T collect(Supplier<T> collectors) {
    T collector = collectors.get();
    if (!checked) {
      return readFirst(collector) ? collector : collect(collectors);
    }
    if (vertices <= verticesKept) {
      kept.forEach(collector);
    } else {
      file.read(feature -> forEachLine(feature, collector));
    }
    return collector;
  }

  /** Returns false if the reading must be repeated. */
  private boolean readFirst(Consumer<StreetLine> collector) {
    inventory = new Inventory(layer, source.fields());
    bounds.setToNull();
    kept.clear();
    vertices = 0;
    firstMisfit = null;
    FeatureReader.Statements statements =
        file.read(
            feature -> {
              inventory.count(feature);
              forEachLine(feature, collector.andThen(this::note));
            });
    credit = statements.credit();
    if (MapSource.isAuto(source.crs()) && !statements.crs().equals(statedCrs)) {
      statedCrs = statements.crs();
      crs = crsFor(source, statedCrs, label());
      return false;
    }
    if (!inventory.hasLayer() && layer.equalsIgnoreCase(file.baseName())) {
      layer = MapSource.AUTO;
      return false;
    }
    inventory.requireStreets(file);
    requirePlausibleCoordinates();
    checked = true;
    return true;
  }

  private void note(StreetLine line) {
    line.vertices().forEach(at -> bounds.expandToInclude(at.x(), at.y()));
    vertices += line.vertices().size();
    if (vertices <= verticesKept) {
      kept.add(line);
    } else {
      kept.clear();
    }
  }

  private void forEachLine(Feature feature, Consumer<StreetLine> consumer) {
    RoadTags tags = new RoadTags(feature.attributes(), source.fields());
    if (!inventory.includes(feature) || !tags.isStreet()) {
      return;
    }
    for (List<Vertex> line : feature.lines()) {
      List<Vertex> onMap = new ArrayList<>(line.size());
      for (Vertex inFile : line) {
        Vertex vertex = crs.toMap(inFile);
        if (!vertex.isFinite()) {
          // The whole file tells more about the cause, so the refusal waits for its end.
          firstMisfit = firstMisfit == null ? inFile : firstMisfit;
          return;
        }
        onMap.add(vertex);
      }
      consumer.accept(tags.along(onMap));
    }
  }

  private static Crs crsFor(MapSource source, String stated, String label) {
    if (!MapSource.isAuto(source.crs())) {
      return Crs.chosen(source.crs());
    }
    return stated.isBlank() ? Crs.wgs84() : Crs.stated(stated, "the " + label);
  }

  private boolean isCrsAssumed() {
    return MapSource.isAuto(source.crs()) && statedCrs.isBlank();
  }

  private void requirePlausibleCoordinates() {
    Envelope inFile = inventory.bounds();
    Vertex low = new Vertex(inFile.getMinX(), inFile.getMinY());
    Vertex high = new Vertex(inFile.getMaxX(), inFile.getMaxY());
    boolean mustNotBeDegrees =
        crs.kind() == Crs.Kind.PROJECTED
            || (crs.isLocal() && inFile.maxExtent() < MIN_LOCAL_METERS);
    if (mustNotBeDegrees && low.fitsDegrees() && high.fitsDegrees()) {
      throw new BadInputException(
          "The %s has coordinates like degrees, such as %s, which contradict %s; use crs=EPSG:4326."
              .formatted(label(), low, crs.isLocal() ? "crs=local" : crs.name()));
    }
    // The corners of a projected map's bounds need not be on Earth; its middle is.
    List<Vertex> probes =
        crs.kind() == Crs.Kind.PROJECTED
            ? List.of(new Vertex(inFile.centre().x, inFile.centre().y))
            : List.of(high, low);
    for (Vertex probe : probes) {
      if (!crs.covers(probe)) {
        throw misfit(probe);
      }
    }
    if (firstMisfit != null) {
      throw misfit(firstMisfit);
    }
    if (isCrsAssumed() && inventory.meanSegmentLength() > MAX_MEAN_SEGMENT_DEGREES) {
      throw new BadInputException(
          "The "
              + label()
              + " states no coordinate system, and as degrees its streets would be hundreds of"
              + " kilometers long; use crs=local for plain meters, or crs=EPSG:4326 to insist.");
    }
  }

  private BadInputException misfit(Vertex point) {
    String cause = "do not fit " + crs.name();
    if (isCrsAssumed()) {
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
