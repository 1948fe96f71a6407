package throng.gis.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.DistanceOp;
import throng.engine.Names;
import throng.gis.crs.Center;
import throng.gis.crs.Projection;
import throng.gis.crs.Vertex;
import throng.gis.read.StreetLine;

/** Finds a street or a crossing by name, while holding only the lines whose names fit. */
final class StreetFinder implements Consumer<StreetLine> {
  private static final Pattern AND = Pattern.compile("(?i)\\s*[&/@]\\s*|\\s+(?:and|at)\\s+");
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** In meters: how near two streets come at a crossing, and the gaps within one place. */
  private static final double TOUCH = 1;

  private static final double CROSSING_GAP = 100;
  private static final double STREET_GAP = 500;

  /**
   * A place that fits.
   *
   * @param name as the map spells it
   * @param exact whether whole names were given, not parts of them
   */
  record Match(String name, Center center, boolean exact) {}

  private final boolean local;
  private final String text;

  /** Each way to read the text as two streets; a name may itself hold an "and". */
  private final List<List<String>> pairs;

  private final List<StreetName> wanted = new ArrayList<>();
  private final Map<String, Boolean> fits = new HashMap<>();
  private final Map<String, List<StreetLine>> linesByKey = new LinkedHashMap<>();

  StreetFinder(String text, boolean local) {
    this.text = text;
    this.local = local;
    pairs =
        AND.matcher(text)
            .results()
            .map(and -> List.of(text.substring(0, and.start()), text.substring(and.end())))
            .toList();
    wanted.add(StreetName.of(text));
    pairs.stream().flatMap(List::stream).forEach(part -> wanted.add(StreetName.of(part)));
  }

  @Override
  public void accept(StreetLine line) {
    String name = line.road().name();
    if (fits.computeIfAbsent(name, n -> wanted.stream().anyMatch(StreetName.of(n)::contains))) {
      linesByKey.computeIfAbsent(StreetName.of(name).key(), key -> new ArrayList<>()).add(line);
    }
  }

  /** Places that fit whole names if there are any, else those that fit in part. */
  List<Match> matches() {
    for (boolean exact : new boolean[] {true, false}) {
      List<Match> found = new ArrayList<>();
      streets(text, exact).forEach(street -> found.addAll(middles(street, exact)));
      for (List<String> parts : found.isEmpty() ? pairs : List.<List<String>>of()) {
        for (List<StreetLine> one : streets(parts.get(0), exact)) {
          for (List<StreetLine> other : streets(parts.get(1), exact)) {
            found.addAll(one.equals(other) ? List.of() : crossings(one, other, exact));
          }
        }
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Why nothing was found and what to do, as the end of a sentence. */
  String failure(String advice) {
    List<String> parts =
        pairs.stream()
            .min(
                Comparator.comparingLong(
                    pair -> pair.stream().filter(part -> streets(part, false).isEmpty()).count()))
            .orElse(List.of(text));
    for (String part : parts) {
      if (streets(part, false).isEmpty()) {
        Map<String, String> names = new TreeMap<>();
        fits.keySet().stream()
            .filter(name -> !name.isEmpty())
            .sorted()
            .forEach(name -> names.putIfAbsent(StreetName.of(name).key(), name));
        StreetName asked = StreetName.of(part);
        String hint = Names.remedy(asked.key(), names.keySet(), "");
        // For West 4th Street, a map's 4th Street is a better guess than its 14th Street.
        String close =
            names.values().stream()
                .filter(name -> asked.contains(StreetName.of(name)))
                .max(Comparator.comparingInt(String::length))
                .orElse(names.get(hint.replaceFirst("^did you mean (.*)\\?$", "$1")));
        return "has no street called '%s'; %s%s."
            .formatted(part, close == null ? "" : "try '" + close + "', or ", advice);
      }
    }
    return "has both streets, but they do not meet; name another crossing, or " + advice + ".";
  }

  private List<List<StreetLine>> streets(String name, boolean exact) {
    StreetName asked = StreetName.of(name);
    return linesByKey.values().stream()
        .filter(
            lines -> {
              StreetName known = StreetName.of(nameOf(lines));
              return exact ? known.key().equals(asked.key()) : known.contains(asked);
            })
        .toList();
  }

  /** For each separate street of this name, its point nearest to the middle of its bounds. */
  private List<Match> middles(List<StreetLine> street, boolean exact) {
    Projection plane = planeOf(street);
    List<Match> middles = new ArrayList<>();
    for (List<LineString> piece :
        clusters(onGround(street, plane), LineString::getEnvelopeInternal, STREET_GAP)) {
      var lines = GEOMETRY.buildGeometry(piece);
      var middle = GEOMETRY.createPoint(lines.getEnvelopeInternal().centre());
      middles.add(match(nameOf(street), DistanceOp.nearestPoints(lines, middle)[0], plane, exact));
    }
    return middles;
  }

  private List<Match> crossings(List<StreetLine> one, List<StreetLine> other, boolean exact) {
    Projection plane = planeOf(one);
    List<LineString> others = onGround(other, plane);
    List<Coordinate> meetings = new ArrayList<>();
    for (LineString line : onGround(one, plane)) {
      for (LineString second : others) {
        if (line.isWithinDistance(second, TOUCH)) {
          var common = line.intersection(second);
          meetings.addAll(
              List.of(
                  common.isEmpty()
                      ? DistanceOp.nearestPoints(line, second)
                      : common.getCoordinates()));
        }
      }
    }
    List<Match> crossings = new ArrayList<>();
    for (List<Coordinate> place : clusters(meetings, Envelope::new, CROSSING_GAP)) {
      Envelope bounds = new Envelope();
      place.forEach(bounds::expandToInclude);
      crossings.add(match(nameOf(one) + " & " + nameOf(other), bounds.centre(), plane, exact));
    }
    crossings.sort(Comparator.comparing(crossing -> crossing.center().text()));
    return crossings;
  }

  /** Groups things that are linked by gaps of at most so many meters. */
  private static <T> List<List<T>> clusters(
      List<T> things, Function<T, Envelope> bounds, double gap) {
    List<List<T>> clusters = new ArrayList<>();
    List<T> left = new ArrayList<>(things);
    while (!left.isEmpty()) {
      List<T> cluster = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < cluster.size(); i++) {
        Envelope member = bounds.apply(cluster.get(i));
        left.stream().filter(t -> bounds.apply(t).distance(member) <= gap).forEach(cluster::add);
        left.removeIf(t -> bounds.apply(t).distance(member) <= gap);
      }
      clusters.add(cluster);
    }
    return clusters;
  }

  private Match match(String name, Coordinate onGround, Projection plane, boolean exact) {
    return new Match(
        name, Center.at(plane.toMap(new Vertex(onGround.x, onGround.y)), local), exact);
  }

  private Projection planeOf(List<StreetLine> street) {
    return Center.at(street.get(0).vertices().get(0), local).projection();
  }

  private static List<LineString> onGround(List<StreetLine> street, Projection plane) {
    return street.stream()
        .map(line -> line.vertices().stream().map(plane::toGround).toList())
        .filter(line -> line.stream().allMatch(Vertex::isFinite))
        .map(line -> line.stream().map(at -> new Coordinate(at.x(), at.y())))
        .map(line -> GEOMETRY.createLineString(line.toArray(Coordinate[]::new)))
        .toList();
  }

  private static String nameOf(List<StreetLine> street) {
    return street.get(0).road().name();
  }
}
