package throng.gis;

import java.util.List;

/** A line of two or more vertices with its street's name, which is "" where there is none. */
record Chain(String name, List<Vertex> vertices) {}
