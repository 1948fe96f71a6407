package throng.gis.graph;

import java.util.ArrayList;
import java.util.List;
import throng.gis.crs.Vertex;

/** A vertex of a {@link StreetGraph} with the segments that meet in it. */
final class Node {
  final Vertex at;
  final List<Arc> arcs = new ArrayList<>(2);

  Node(Vertex at) {
    this.at = at;
  }

  boolean continuesOneRoad() {
    return arcs.size() == 2
        && arcs.get(0).roadLeaving(this).reversed().equals(arcs.get(1).roadLeaving(this));
  }

  /** Hands one of this node's segments over to another node. */
  void give(Arc arc, Node other) {
    arcs.remove(arc);
    other.arcs.add(arc);
    if (arc.from.equals(this)) {
      arc.from = other;
    } else {
      arc.to = other;
    }
  }
}
