package throng.stats;

import java.util.Arrays;
import throng.space.Bodies;
import throng.space.NeighborSearch;

/** The connected groups that arise from linking all bodies closer than some distance. */
public final class Groups {
  private final int[] sizes;
  private final int bodyCount;

  /** The bodies must be sorted. */
  public Groups(Bodies bodies, double linkDistance) {
    bodyCount = bodies.count();
    NeighborSearch search = new NeighborSearch(bodies);
    boolean[] reached = new boolean[bodyCount];
    int[] queue = new int[bodyCount];
    int[] found = new int[bodyCount];
    int groups = 0;
    int end = 0;
    for (int first = 0; first < bodyCount; first++) {
      if (reached[first]) {
        continue;
      }
      int start = end;
      reached[first] = true;
      queue[end++] = first;
      // Once everybody has been reached, no query can add anyone.
      for (int next = start; next < end && end < bodyCount; next++) {
        search.around(queue[next]).closerThan(linkDistance);
        for (int k = 0; k < search.count(); k++) {
          int row = search.row(k);
          if (!reached[row]) {
            reached[row] = true;
            queue[end++] = row;
          }
        }
      }
      found[groups++] = end - start;
    }
    sizes = Arrays.copyOf(found, groups);
  }

  /** How many groups there are; a lone body is one. */
  public int count() {
    return sizes.length;
  }

  /** The share of all bodies that is in the largest group. NaN without bodies. */
  public double largestShare() {
    return (double) Arrays.stream(sizes).max().orElse(0) / bodyCount;
  }
}
