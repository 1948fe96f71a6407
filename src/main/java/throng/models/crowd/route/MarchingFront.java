package throng.models.crowd.route;

/**
 * The cells at the edge of a fast march, the earliest first and ties by number. It is a heap of
 * plain numbers, since a queue of objects would take most of the time.
 */
final class MarchingFront {
  private final double[] times;

  /** The cells in the order of the heap, from 1, and for each cell its place there, or 0. */
  private final int[] heap;

  private final int[] places;
  private int count;

  MarchingFront(int cells) {
    times = new double[cells];
    heap = new int[cells + 1];
    places = new int[cells];
  }

  boolean isEmpty() {
    return count == 0;
  }

  double timeOf(int cell) {
    return times[cell];
  }

  /** Adds a cell, or lowers its time. */
  void offer(int cell, double time) {
    if (places[cell] > 0 && time >= times[cell]) {
      return;
    }
    times[cell] = time;
    int place = places[cell] > 0 ? places[cell] : ++count;
    for (; place > 1 && isBefore(cell, heap[place / 2]); place /= 2) {
      put(heap[place / 2], place);
    }
    put(cell, place);
  }

  int removeFirst() {
    int first = heap[1];
    int last = heap[count--];
    int place = 1;
    for (int child = 2; child <= count; child = 2 * place) {
      child += child < count && isBefore(heap[child + 1], heap[child]) ? 1 : 0;
      if (!isBefore(heap[child], last)) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    places[first] = 0;
    return first;
  }

  private boolean isBefore(int cell, int other) {
    return times[cell] < times[other] || (times[cell] == times[other] && cell < other);
  }

  private void put(int cell, int place) {
    heap[place] = cell;
    places[cell] = place;
  }
}
