package throng.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sim.field.network.Edge;
import sim.field.network.Network;

/**
 * A MASON network with the order of its nodes, and of the edges at each node. A rule that goes
 * through those bags then does the same after a checkpoint.
 */
record StoredNetwork(boolean directed, List<Object> nodes, List<Link> edges) {
  /** An edge between two nodes, with its places in their bags of edges. */
  record Link(int from, int to, int placeAtFrom, int placeAtTo, Object info) {}

  static StoredNetwork of(Network network) {
    List<Object> nodes = Arrays.asList(network.getAllNodes().toArray());
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from++) {
      Object[] leaving = network.getEdgesOut(nodes.get(from)).toArray();
      for (int place = 0; place < leaving.length; place++) {
        Edge edge = (Edge) leaving[place];
        if (edge.getClass() != Edge.class) {
          throw new UnsavableStateException(
              "a network holds a subclass of Edge; keep an edge's values in its info");
        }
        // Without directions, an edge is in the bags of both of its ends.
        if (network.getNodeIndex(edge.from()) == from && edge.indexFrom() == place) {
          links.add(
              new Link(from, network.getNodeIndex(edge.to()), place, edge.indexTo(), edge.info));
        }
      }
    }
    return new StoredNetwork(network.isDirected(), nodes, links);
  }

  /**
   * MASON adds an edge at the end of a bag, and fills a gap with the last edge. So every place is
   * first held by an edge to a spare node, which is removed when the real edge has been added.
   */
  void fill(Network network) {
    network.reset(directed);
    nodes.forEach(network::addNode);
    Object spare = new Object();
    for (Link link : edges) {
      network.addEdge(nodes.get(link.from), spare, null);
      network.addEdge(spare, nodes.get(link.to), null);
    }
    for (Link link : edges) {
      Object from = nodes.get(link.from);
      Object to = nodes.get(link.to);
      network.addEdge(from, to, link.info);
      network.removeEdge((Edge) network.getEdgesIn(to).get(link.placeAtTo));
      network.removeEdge((Edge) network.getEdgesOut(from).get(link.placeAtFrom));
    }
    network.removeNode(spare);
  }
}
