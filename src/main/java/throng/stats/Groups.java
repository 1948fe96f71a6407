package throng.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import throng.space.Bodies;
import throng.space.NeighborSearch;

/** The connected groups that arise from linking all bodies closer than some distance. */
public final class Groups {
  private final int[] sizes;
  private final int bodyCount;
  private final int[] groupOfRow;
  private int largest;

  /** The bodies must be sorted. */
  public Groups(Bodies bodies, double linkDistance) {
    bodyCount = bodies.count();
    NeighborSearch search = new NeighborSearch(bodies);
    boolean[] reached = new boolean[bodyCount];
    int[] queue = new int[bodyCount];
    int[] found = new int[bodyCount];
    groupOfRow = new int[bodyCount];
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
      for (int next = start; next < end; next++) {
        groupOfRow[queue[next]] = groups;
      }
      found[groups] = end - start;
      largest = found[groups] > found[largest] ? groups : largest;
      groups++;
    }
    sizes = Arrays.copyOf(found, groups);
  }

  /** How many groups there are; a lone body is one. */
  public int count() {
    return sizes.length;
  }

  /** Returns the number of bodies in each group, in the order of the groups' lowest rows. */
  public IntStream sizes() {
    return Arrays.stream(sizes);
  }

  /** Of groups that are equally large, the one with the lowest row counts as the largest. */
  public boolean isInLargest(int row) {
    return groupOfRow[row] == largest;
  }

  /** The share of all bodies that is in the largest group. NaN without bodies. */
  public double largestShare() {
    return (double) Arrays.stream(sizes).max().orElse(0) / bodyCount;
  }
}
