package throng.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Joins segments at the vertices that they share, and nowhere else: lines that merely cross are a
 * bridge and the street below it. All results follow the order in which segments were added.
 */
final class StreetGraph {
  private static final class Node {
    final Vertex at;
    final List<Arc> arcs = new ArrayList<>(2);

    Node(Vertex at) {
      this.at = at;
    }

    boolean continuesOneStreet() {
      return arcs.size() == 2
          && arcs.get(0).leaving(this).reversed().equals(arcs.get(1).leaving(this));
    }
  }

  private static final class Arc {
    final Node from;
    final Node to;
    Road road;

    Arc(Node from, Node to, Road road) {
      this.from = from;
      this.to = to;
      this.road = road;
    }

    Road leaving(Node end) {
      return end.equals(from) ? road : road.reversed();
    }

    Node across(Node end) {
      return end.equals(from) ? to : from;
    }
  }

  private final Map<Vertex, Node> nodes = new LinkedHashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  /** Ignores a segment of no length. One that is drawn twice is kept once, under its first name. */
  void add(Road road, Vertex from, Vertex to) {
    if (from.equals(to)) {
      return;
    }
    Node start = nodes.computeIfAbsent(from, Node::new);
    Node end = nodes.computeIfAbsent(to, Node::new);
    for (Arc known : start.arcs) {
      if (known.across(start).equals(end)) {
        if (known.road.name().isEmpty() && !road.name().isEmpty()) {
          known.road = known.from.equals(start) ? road : road.reversed();
        }
        return;
      }
    }
    Arc arc = new Arc(start, end, road);
    arcs.add(arc);
    start.arcs.add(arc);
    end.arcs.add(arc);
  }

  /** The lines between junctions, dead ends and changes of name. A bare ring is one link. */
  List<Course> links() {
    List<Course> links = new ArrayList<>();
    Map<Vertex, Integer> numbers = new LinkedHashMap<>();
    Set<Arc> used = new HashSet<>();
    for (Arc arc : arcs) {
      if (used.add(arc)) {
        List<Vertex> ahead = follow(arc, arc.to, used);
        List<Vertex> line = follow(arc, arc.from, used);
        Collections.reverse(line);
        line.addAll(ahead);
        int from = numbers.computeIfAbsent(line.get(0), at -> numbers.size());
        int to = numbers.computeIfAbsent(line.get(line.size() - 1), at -> numbers.size());
        links.add(new Course(arc.road, line, from, to));
      }
    }
    return links;
  }

  /** The number of vertices where three or more segments meet. */
  int junctions() {
    return (int) nodes.values().stream().filter(node -> node.arcs.size() >= 3).count();
  }

  /** The vertices of each connected piece. */
  List<List<Vertex>> components() {
    List<List<Vertex>> components = new ArrayList<>();
    Set<Node> reached = new HashSet<>();
    for (Node seed : nodes.values()) {
      if (reached.add(seed)) {
        components.add(flood(seed, reached));
      }
    }
    return components;
  }

  private static List<Vertex> flood(Node seed, Set<Node> reached) {
    List<Vertex> piece = new ArrayList<>();
    Deque<Node> frontier = new ArrayDeque<>(List.of(seed));
    while (!frontier.isEmpty()) {
      Node node = frontier.remove();
      piece.add(node.at);
      for (Arc arc : node.arcs) {
        if (reached.add(arc.across(node))) {
          frontier.add(arc.across(node));
        }
      }
    }
    return piece;
  }

  /** The vertices from one end of an arc onward, as far as its link goes. */
  private static List<Vertex> follow(Arc first, Node end, Set<Arc> used) {
    List<Vertex> line = new ArrayList<>(List.of(end.at));
    Arc arc = first;
    Node node = end;
    while (node.continuesOneStreet()) {
      arc = node.arcs.get(node.arcs.get(0).equals(arc) ? 1 : 0);
      if (!used.add(arc)) {
        break;
      }
      node = arc.across(node);
      line.add(node.at);
    }
    return line;
  }
}
