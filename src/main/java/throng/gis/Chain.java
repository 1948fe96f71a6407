package throng.gis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of two or more vertices with its road.
 *
 * @param ends null unless the file states a level for each end
 */
record Chain(Road road, List<Vertex> vertices, @Nullable EndLevels ends) {
  /** The levels at the first and the last vertex. */
  record EndLevels(int from, int to) {}

  Chain through(List<Vertex> others) {
    return new Chain(road, others, ends);
  }
}
