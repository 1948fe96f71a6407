package throng.gis;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import throng.engine.BadInputException;
import throng.gis.FeatureReader.Statements;

/** What a first pass finds in one layer of a file, in the file's own coordinates. */
final class Inventory {
  private static final int LAYERS_LISTED = 12;

  private final String layer;
  private final Set<String> layersSeen = new LinkedHashSet<>();
  private final Map<Feature.Kind, Integer> skipped = new EnumMap<>(Feature.Kind.class);
  private final Envelope bounds = new Envelope();
  private final Statements statements;
  private int features;
  private long segments;
  private double length;

  private Inventory(MapFile file, String layer) {
    this.layer = layer;
    statements = file.read(this::count);
  }

  /** Refuses a layer that the file does not have, and one without lines. */
  static Inventory of(MapFile file, String layer) {
    Inventory found = new Inventory(file, layer.strip());
    if (!MapSource.isAuto(layer) && !found.isAmong(found.layersSeen)) {
      if (found.layer.equalsIgnoreCase(file.baseName())) {
        return of(file, MapSource.AUTO);
      }
      found.layersSeen.add(file.baseName());
      throw new BadInputException(
          "layer=%s is not in the %s; use auto or one of: %s%s."
              .formatted(
                  layer,
                  file.label(),
                  String.join(", ", found.layersSeen.stream().limit(LAYERS_LISTED).toList()),
                  found.layersSeen.size() > LAYERS_LISTED ? " and others" : ""));
    }
    if (found.length == 0) {
      throw new BadInputException(
          "The %s has no lines%s, %s; give a file or layer with street center lines."
              .formatted(
                  file.label(),
                  MapSource.isAuto(layer) ? "" : " in the layer " + layer,
                  found.contentsInstead()));
    }
    return found;
  }

  boolean includes(Feature feature) {
    return MapSource.isAuto(layer) || isAmong(feature.layers());
  }

  Statements statements() {
    return statements;
  }

  int features() {
    return features;
  }

  int skipped() {
    return skipped.values().stream().mapToInt(Integer::intValue).sum();
  }

  Envelope bounds() {
    return bounds.copy();
  }

  double meanSegmentLength() {
    return length / segments;
  }

  private boolean isAmong(Iterable<String> names) {
    for (String name : names) {
      if (name.equalsIgnoreCase(layer)) {
        return true;
      }
    }
    return false;
  }

  private void count(Feature feature) {
    layersSeen.addAll(feature.layers());
    if (!includes(feature)) {
      return;
    }
    if (feature.lines().isEmpty()) {
      skipped.merge(feature.otherwise(), 1, Integer::sum);
      return;
    }
    features++;
    for (List<Vertex> line : feature.lines()) {
      line.forEach(vertex -> bounds.expandToInclude(vertex.x(), vertex.y()));
      segments += line.size() - 1;
      for (int i = 1; i < line.size(); i++) {
        length += line.get(i - 1).distance(line.get(i));
      }
    }
  }

  private String contentsInstead() {
    if (features > 0) {
      return "only ones of no length";
    }
    if (skipped.isEmpty()) {
      return "nor any other feature";
    }
    return skipped.entrySet().stream()
        .map(kind -> kind.getKey().counted(kind.getValue()))
        .collect(Collectors.joining(" and ", "only ", ""));
  }
}
