package throng.gis;

import java.util.List;

/** A link as the graph finds it: its vertices run from the node {@code from} to {@code to}. */
record Course(Road road, List<Vertex> vertices, int from, int to) {}
