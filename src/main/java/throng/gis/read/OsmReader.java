package throng.gis.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import throng.gis.crs.Vertex;
import throng.gis.read.Feature.Kind;

/**
 * Reads OpenStreetMap's streets, one feature a way. A first pass finds the nodes that streets use,
 * so that those of buildings and all else are never held.
 */
final class OsmReader implements FeatureReader {
  private static final Set<String> STREETS =
      Set.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link",
          "unclassified",
          "residential",
          "living_street",
          "service",
          "pedestrian");

  /** One of the two encodings. */
  interface Encoding {
    void scan(Nodes nodes, Ways ways) throws IOException;
  }

  /** Takes nodes in the file's order. */
  interface Nodes {
    void accept(long id, double longitude, double latitude);
  }

  /** Takes ways in the file's order. */
  interface Ways {
    void accept(long[] nodes, Map<String, String> tags);
  }

  private final Encoding encoding;
  private long[] ids = {};
  private double[] longitudes = {};
  private double[] latitudes = {};
  private boolean located;
  private boolean waySeen;
  private boolean nodesComeLate;

  OsmReader(Encoding encoding) {
    this.encoding = encoding;
  }

  @Override
  public boolean isNoded() {
    return true;
  }

  @Override
  public Statements read(Consumer<Feature> consumer) throws IOException {
    if (!located) {
      findNodesOfStreets();
      if (nodesComeLate) {
        encoding.scan(this::locate, (nodes, tags) -> {});
      }
    }
    encoding.scan(
        this::locate,
        (nodes, tags) -> {
          if (isStreet(tags)) {
            consumer.accept(new Feature(lines(nodes), Kind.EMPTY, tags, List.of()));
          }
        });
    located = true;
    return new Statements("", MapFile.OSM_CREDIT);
  }

  private void findNodesOfStreets() throws IOException {
    LongStream.Builder used = LongStream.builder();
    encoding.scan(
        (id, longitude, latitude) -> nodesComeLate |= waySeen,
        (nodes, tags) -> {
          waySeen = true;
          if (isStreet(tags)) {
            Arrays.stream(nodes).forEach(used);
          }
        });
    long[] sorted = used.build().sorted().toArray();
    int count = 0;
    for (long id : sorted) {
      if (count == 0 || sorted[count - 1] != id) {
        sorted[count++] = id;
      }
    }
    ids = Arrays.copyOf(sorted, count);
    longitudes = new double[count];
    latitudes = new double[count];
    Arrays.fill(longitudes, Double.NaN);
  }

  private void locate(long id, double longitude, double latitude) {
    int place = Arrays.binarySearch(ids, id);
    if (place >= 0) {
      longitudes[place] = longitude;
      latitudes[place] = latitude;
    }
  }

  /** A way is cut where a node is absent, since a line across the gap would be invented. */
  private List<List<Vertex>> lines(long[] nodes) {
    List<List<Vertex>> lines = new ArrayList<>();
    lines.add(new ArrayList<>());
    for (long id : nodes) {
      int place = Arrays.binarySearch(ids, id);
      if (place < 0 || Double.isNaN(longitudes[place])) {
        lines.add(new ArrayList<>());
      } else {
        lines.get(lines.size() - 1).add(new Vertex(longitudes[place], latitudes[place]));
      }
    }
    return lines;
  }

  private static boolean isStreet(Map<String, String> tags) {
    return STREETS.contains(tags.getOrDefault("highway", "")) && !"yes".equals(tags.get("area"));
  }
}
