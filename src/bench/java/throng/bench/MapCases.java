package throng.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import throng.gis.MapSource;
import throng.gis.Segment;
import throng.gis.StreetMaps;
import throng.gis.StreetNetwork;
import throng.gis.StreetPlan;

/** The nearest-road query, and the reading of large files. */
public final class MapCases {
  private static final int QUERIES = 50_000;
  private static final int ROUNDS = 7;
  private static final int BLOCKS_IN_A_ROW = 600;
  private static final double BLOCK_DEGREES = 0.001;

  private MapCases() {}

  static void all() throws IOException, InterruptedException {
    againstStrTree();
    for (int megabytes : new int[] {75, 150, 300}) {
      windowFromKml(megabytes);
    }
  }

  /** Loads a window in this process, whose heap the parent has limited. */
  public static void main(String[] args) {
    long begun = System.nanoTime();
    StreetPlan plan = StreetMaps.plan(new MapSource(args[0], "auto", "auto"), "40.02,-73.9", 1000);
    System.out.println((System.nanoTime() - begun) / 1e9 + " " + plan.linkNames().length);
  }

  private static void againstStrTree() {
    Path file = Path.of(System.getProperty("throng.testData", ""), "streets", "manhattan.geojson");
    if (!Files.exists(file)) {
      Benchmarks.print("maps, nearest road: skipped, as %s is absent (-Dthrong.testData)", file);
      return;
    }
    MapSource source = new MapSource(file.toString(), "auto", "auto");
    for (double window : new double[] {1000, Double.POSITIVE_INFINITY}) {
      StreetNetwork network =
          new StreetNetwork(StreetMaps.plan(source, "40.7308,-74.0010", window));
      compare(network, true);
      compare(network, false);
    }
  }

  private static void compare(StreetNetwork network, boolean nearRoads) {
    STRtree tree = new STRtree();
    for (int i = 0; i < network.segmentCount(); i++) {
      Segment road = network.segment(i);
      LineSegment line =
          new LineSegment(
              road.xAt(0), road.yAt(0), road.xAt(road.length()), road.yAt(road.length()));
      tree.insert(new Envelope(line.p0, line.p1), line);
    }
    ItemDistance distance =
        (a, b) -> ((LineSegment) a.getItem()).distance((Coordinate) b.getItem());
    Coordinate[] points = points(network, nearRoads);
    IntToDoubleFunction theirs =
        i ->
            ((LineSegment) tree.nearestNeighbour(new Envelope(points[i]), points[i], distance))
                .distance(points[i]);
    IntToDoubleFunction ours =
        i -> {
          Coordinate at = points[i];
          Segment road = network.segment(network.nearestSegment(at.x, at.y));
          double along = road.along(at.x, at.y);
          double dx = road.xAt(along) - at.x;
          double dy = road.yAt(along) - at.y;
          return Math.sqrt(dx * dx + dy * dy);
        };
    double[] ourDistances = new double[QUERIES];
    double[] theirDistances = new double[QUERIES];
    double ourNanos = bestNanos(ours, ourDistances);
    double theirNanos = bestNanos(theirs, theirDistances);
    for (int i = 0; i < QUERIES; i++) {
      if (Math.abs(ourDistances[i] - theirDistances[i]) > 1e-6) {
        throw new IllegalStateException("The two answers differ at " + points[i]);
      }
    }
    Benchmarks.print(
        "maps, nearest of %,d segments, points %s, ns per query: STRtree %.0f; ours %.0f (%.1f"
            + " times as fast)",
        network.segmentCount(),
        nearRoads ? "near roads" : "anywhere",
        theirNanos,
        ourNanos,
        theirNanos / ourNanos);
  }

  private static Coordinate[] points(StreetNetwork network, boolean nearRoads) {
    SplittableRandom random = new SplittableRandom(1);
    double size = network.size();
    Coordinate[] points = new Coordinate[QUERIES];
    for (int i = 0; i < QUERIES; i++) {
      double[] at = network.pointAt(random.nextDouble(network.totalLength()));
      for (int axis = 0; axis < 2; axis++) {
        double moved = nearRoads ? at[axis] + random.nextDouble(-10, 10) : random.nextDouble(size);
        at[axis] = Math.max(0, Math.min(size, moved));
      }
      points[i] = new Coordinate(at[0], at[1]);
    }
    return points;
  }

  private static double bestNanos(IntToDoubleFunction query, double[] answers) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long begun = System.nanoTime();
      for (int i = 0; i < QUERIES; i++) {
        answers[i] = query.applyAsDouble(i);
      }
      best = Math.min(best, System.nanoTime() - begun);
    }
    return (double) best / QUERIES;
  }

  private static void windowFromKml(int megabytes) throws IOException, InterruptedException {
    Path file = Files.createTempFile("throng-bench", ".kml");
    try {
      writeCity(file, megabytes * 1_000_000L);
      Process reader =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx256m",
                  "-cp",
                  System.getProperty("java.class.path"),
                  MapCases.class.getName(),
                  file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String printed = new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (reader.waitFor() != 0) {
        throw new IllegalStateException("Reading " + megabytes + " MB in -Xmx256m failed.");
      }
      String[] words = printed.strip().split(" ", -1);
      double seconds = Double.parseDouble(words[0]);
      Benchmarks.print(
          "maps, a window of %s links from %d MB of KML in -Xmx256m: %.1f s, %.1f ms per MB",
          words[1], megabytes, seconds, 1000 * seconds / megabytes);
    } finally {
      Files.delete(file);
    }
  }

  /** A grid of blocks that grows northward, with one placemark for each side of a block. */
  private static void writeCity(Path file, long bytes) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<kml><Document>\n");
      long written = 0;
      for (int side = 0; written < bytes; side++) {
        int column = side / 2 % BLOCKS_IN_A_ROW;
        int row = side / 2 / BLOCKS_IN_A_ROW;
        boolean north = side % 2 == 0;
        StringBuilder mark = new StringBuilder("<Placemark><name>");
        mark.append(north ? "Avenue " + column : "Street " + row).append("</name><ExtendedData>");
        mark.append("<Data name=\"streetwidth\"><value>40</value></Data>");
        mark.append("<Data name=\"trafdir\"><value>TW</value></Data>");
        mark.append("</ExtendedData><LineString><coordinates>");
        for (double part = 0; part <= 1; part += 0.25) {
          mark.append(-74 + BLOCK_DEGREES * (column + (north ? 0 : part))).append(',');
          mark.append(40 + BLOCK_DEGREES * (row + (north ? part : 0))).append(",0 ");
        }
        out.append(mark.append("</coordinates></LineString></Placemark>\n"));
        written += mark.length();
      }
      out.write("</Document></kml>\n");
    }
  }
}
