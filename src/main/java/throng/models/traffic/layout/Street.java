package throng.models.traffic.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.LineString;
import throng.gis.Road;
import throng.gis.StreetNetwork.Link;
import throng.space.Vec;

/**
 * Links for cars that follow each other with the same lanes and no side street, as one smooth line.
 * Places along it are its <i>stations</i>, about a meter apart.
 */
public final class Street {
  public static final double LANE_WIDTH = 3.2;
  public static final int MOTORWAY = 5;

  /** A link, and whether the street runs the way in which it is drawn. */
  record Part(Link link, boolean forward) {
    int from() {
      return forward ? link.from() : link.to();
    }

    int to() {
      return forward ? link.to() : link.from();
    }

    int lanes(boolean along) {
      return along == forward ? link.road().forwardLanes() : link.road().backwardLanes();
    }

    Part reversed() {
      return new Part(link, !forward);
    }
  }

  /** One station of a street. */
  record Station(Street street, int index) {
    Vec point() {
      return street.points.get(index);
    }

    Link link() {
      return street.links[index];
    }
  }

  final int fromNode;
  final int toNode;
  final List<Vec> points;

  /** Which stations lie in a junction, where cars need a pass. */
  final BitSet inJunction = new BitSet();

  private final Part first;
  private final Link[] links;

  Street(List<Part> parts) {
    first = parts.get(0);
    fromNode = first.from();
    toNode = parts.get(parts.size() - 1).to();
    List<Vec> corners = new ArrayList<>();
    for (Part part : parts) {
      LineString line = part.forward ? part.link.line() : part.link.line().reverse();
      Arrays.stream(line.getCoordinates()).forEach(c -> corners.add(new Vec(c.x, c.y)));
    }
    Polyline drawn = new Polyline(corners);
    points = Curves.smooth(corners, drawn.directionAt(0), drawn.directionAt(drawn.length()));
    links = new Link[points.size()];
    double passed = 0;
    for (Part part : parts) {
      Arrays.fill(
          links,
          Math.min(last(), (int) Math.round(last() * passed / drawn.length())),
          links.length,
          part.link);
      passed += part.link.length();
    }
  }

  /** The number of its last station. */
  int last() {
    return points.size() - 1;
  }

  int lanes(boolean forward) {
    return first.lanes(forward);
  }

  double halfWidth() {
    return LANE_WIDTH * (lanes(true) + lanes(false)) / 2;
  }

  /** How far toward the curb a lane lies from the center line; lane 0 is at the curb. */
  double offsetOf(int lane) {
    return halfWidth() - LANE_WIDTH * (lane + 0.5);
  }

  /** Without a class, a street with more than one lane in a direction counts as secondary. */
  static int importance(Road road) {
    return switch (road.roadClass().replace("_link", "")) {
      case "motorway" -> MOTORWAY;
      case "trunk", "primary" -> 4;
      case "secondary" -> 3;
      case "tertiary" -> 2;
      case "service", "track", "living_street" -> 0;
      case "residential", "unclassified" -> 1;
      default -> Math.max(road.forwardLanes(), road.backwardLanes()) > 1 ? 3 : 1;
    };
  }

  /** Joins links on which cars may drive. */
  static List<Street> allOf(List<Link> open) {
    Map<Integer, List<Part>> leaving = new HashMap<>();
    for (Link link : open) {
      for (Part part : List.of(new Part(link, true), new Part(link, false))) {
        leaving.computeIfAbsent(part.from(), node -> new ArrayList<>()).add(part);
      }
    }
    BitSet used = new BitSet();
    List<Street> streets = new ArrayList<>();
    for (Link link : open) {
      if (!used.get(link.index())) {
        List<Part> ahead = follow(new Part(link, true), leaving, used);
        List<Part> parts = new ArrayList<>();
        follow(new Part(link, false), leaving, used).stream()
            .skip(1)
            .forEach(part -> parts.add(0, part.reversed()));
        parts.addAll(ahead);
        streets.add(new Street(parts));
      }
    }
    return streets;
  }

  private static List<Part> follow(Part start, Map<Integer, List<Part>> leaving, BitSet used) {
    List<Part> parts = new ArrayList<>();
    for (Part part = start; ; ) {
      parts.add(part);
      used.set(part.link.index());
      List<Part> choices = Objects.requireNonNull(leaving.get(part.to()));
      Optional<Part> next =
          choices.stream()
              .filter(
                  other ->
                      !used.get(other.link.index())
                          && other.lanes(true) == start.lanes(true)
                          && other.lanes(false) == start.lanes(false))
              .findFirst();
      if (choices.size() != 2 || next.isEmpty()) {
        return parts;
      }
      part = next.get();
    }
  }
}
