package throng.space;

import java.util.Arrays;

/**
 * The pairs of discs with at most a given gap, ordered by the lower row and then by the higher.
 * Building it takes time in proportion to the number of discs.
 */
final class PairList {
  int count;
  int[] first = {};
  int[] second = {};

  /** A copy to sort by cell, since the discs' own rows must keep their order. */
  private final Bodies sorted;

  private final NeighborSearch search;
  private int[] lower = new int[64];
  private int[] higher = new int[64];

  /** For each row, the next free place among the pairs of which it is the lower. */
  private int[] places = {};

  PairList(Space space) {
    sorted = new Bodies(space);
    search = new NeighborSearch(sorted);
  }

  void build(Bodies discs, double[] radii, double gap) {
    int rows = discs.count();
    double largest = 0;
    sorted.clear();
    for (int row = 0; row < rows; row++) {
      sorted.add(discs.positions.get(row), Vec.ZERO);
      largest = radii[row] > largest ? radii[row] : largest;
    }
    sorted.sort(2 * largest + gap, Workers.ONE);
    count = 0;
    for (int row = 1; row < rows; row++) {
      search.around(discs.positions.get(row), NeighborSearch.NO_ROW);
      search.upTo(radii[row] + largest + gap);
      keepLowerRows(row, radii, radii[row] + gap);
    }
    orderByLowerRow(rows);
  }

  private void keepLowerRows(int row, double[] radii, double reach) {
    if (count + search.count() > lower.length) {
      lower = Arrays.copyOf(lower, 2 * (count + search.count()));
      higher = Arrays.copyOf(higher, lower.length);
    }
    for (int k = 0; k < search.count(); k++) {
      int other = sorted.index(search.row(k));
      double limit = reach + radii[other];
      if (other < row && search.offset(k).lengthSquared() <= limit * limit) {
        lower[count] = other;
        higher[count++] = row;
      }
    }
  }

  /** A counting sort. It is stable, and the pairs were found in the order of their higher rows. */
  private void orderByLowerRow(int rows) {
    if (first.length < count) {
      first = new int[lower.length];
      second = new int[lower.length];
    }
    if (places.length <= rows) {
      places = new int[rows + 1];
    }
    Arrays.fill(places, 0);
    for (int k = 0; k < count; k++) {
      places[lower[k] + 1]++;
    }
    for (int row = 1; row < rows; row++) {
      places[row] += places[row - 1];
    }
    for (int k = 0; k < count; k++) {
      int place = places[lower[k]]++;
      first[place] = lower[k];
      second[place] = higher[k];
    }
  }
}
