package throng.gis.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import throng.gis.Segment;

/**
 * Cell lists for the exact nearest segment. Every cell of the window lists the segments that can be
 * the nearest for one of its points, so a query reads one short list wherever it falls.
 *
 * <p>Cells with long lists are quartered, the largest first, until memory proportional to the
 * number of segments is spent. A uniform grid on top leads a query straight to its cell, or close.
 */
public final class RoadCells {
  private static final int SHORT_LIST = 5;
  private static final int ENTRIES_PER_SEGMENT = 64;
  private static final int MIN_ENTRIES = 1 << 16;
  private static final int MAX_ENTRIES = 1 << 24;
  private static final int MAX_DEPTH = 20;
  private static final int MAX_GRID_DEPTH = 10;

  private final Segment[] segments;
  private final double size;
  private final double finestCellsPerMeter;
  private final int gridDepth;

  /**
   * A reference r >= 0 points here at a list: its length, then ascending segment indices. For r < 0
   * the four references to a cell's quarters start at ~r. The whole window's reference comes first.
   */
  private final int[] store;

  /** The reference for each cell of the uniform grid, row by row. */
  private final int[] grid;

  public RoadCells(Segment[] segments, double size) {
    this.segments = segments;
    this.size = size;
    finestCellsPerMeter = (1 << MAX_DEPTH) / size;
    store = new Builder(segments, size).build();
    int depth = 0;
    while (depth < MAX_GRID_DEPTH && (1 << (2 * depth)) < store.length / 2) {
      depth++;
    }
    gridDepth = depth;
    grid = new int[1 << (2 * gridDepth)];
    fillGrid(store[0], 0, 0, 1 << gridDepth);
  }

  /** Ties go to the lower index. Outside the window every segment is tried. */
  public int nearest(double x, double y) {
    if (!(x >= 0 && x <= size && y >= 0 && y <= size)) {
      return nearestOfAll(x, y);
    }
    int list = listAt(x, y);
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = list + 1, last = list + store[list]; i <= last; i++) {
      double squared = segments[store[i]].distanceSquared(x, y);
      if (squared < least) {
        least = squared;
        nearest = store[i];
      }
    }
    return nearest;
  }

  /** How many segments a query at this point of the window tries. */
  public int listLength(double x, double y) {
    return store[listAt(x, y)];
  }

  private int listAt(double x, double y) {
    int column = Math.min((int) (x * finestCellsPerMeter), (1 << MAX_DEPTH) - 1);
    int row = Math.min((int) (y * finestCellsPerMeter), (1 << MAX_DEPTH) - 1);
    int shift = MAX_DEPTH - gridDepth;
    int reference = grid[((row >> shift) << gridDepth) + (column >> shift)];
    while (reference < 0) {
      shift--;
      reference = store[~reference + ((column >> shift) & 1) + 2 * ((row >> shift) & 1)];
    }
    return reference;
  }

  private int nearestOfAll(double x, double y) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < segments.length; i++) {
      double squared = segments[i].distanceSquared(x, y);
      if (squared < least) {
        least = squared;
        nearest = i;
      }
    }
    return nearest;
  }

  private void fillGrid(int reference, int column, int row, int span) {
    if (reference >= 0 || span == 1) {
      for (int line = row; line < row + span; line++) {
        int start = (line << gridDepth) + column;
        Arrays.fill(grid, start, start + span, reference);
      }
      return;
    }
    int half = span / 2;
    for (int quarter = 0; quarter < 4; quarter++) {
      fillGrid(
          store[~reference + quarter],
          column + (quarter & 1) * half,
          row + (quarter >> 1) * half,
          half);
    }
  }

  /** A cell whose reference is still to be written to its slot in the store. */
  private static final class Cell {
    final int slot;
    final int depth;
    final int column;
    final int row;
    final int[] candidates;

    Cell(int slot, int depth, int column, int row, int[] candidates) {
      this.slot = slot;
      this.depth = depth;
      this.column = column;
      this.row = row;
      this.candidates = candidates;
    }
  }

  private static final class Builder {
    private final double size;
    private final CellSieve sieve;
    private final Deque<Cell> waiting = new ArrayDeque<>();
    private int[] store = new int[MIN_ENTRIES];
    private int used = 1;
    private long spareEntries;

    Builder(Segment[] segments, double size) {
      this.size = size;
      sieve = new CellSieve(segments, size);
      long ample = Math.min(MAX_ENTRIES, (long) ENTRIES_PER_SEGMENT * segments.length);
      spareEntries = MIN_ENTRIES + Math.max(ample, 8L * segments.length);
      waiting.add(new Cell(0, 0, 0, 0, IntStream.range(0, segments.length).toArray()));
    }

    int[] build() {
      while (!waiting.isEmpty()) {
        Cell cell = waiting.remove();
        if (cell.candidates.length > SHORT_LIST && cell.depth < MAX_DEPTH && spareEntries > 0) {
          quarter(cell);
        } else {
          int list = reserve(1 + cell.candidates.length);
          store[cell.slot] = list;
          store[list] = cell.candidates.length;
          System.arraycopy(cell.candidates, 0, store, list + 1, cell.candidates.length);
        }
      }
      return Arrays.copyOf(store, used);
    }

    private void quarter(Cell cell) {
      int slots = reserve(4);
      store[cell.slot] = ~slots;
      spareEntries += cell.candidates.length;
      double width = size / (2 << cell.depth);
      for (int quarter = 0; quarter < 4; quarter++) {
        int column = 2 * cell.column + (quarter & 1);
        int row = 2 * cell.row + (quarter >> 1);
        int[] candidates = sieve.sift(cell.candidates, column * width, row * width, width);
        spareEntries -= candidates.length + 2;
        waiting.add(new Cell(slots + quarter, cell.depth + 1, column, row, candidates));
      }
    }

    private int reserve(int entries) {
      if (used + entries > store.length) {
        store = Arrays.copyOf(store, Math.max(used + entries, store.length + store.length / 2));
      }
      used += entries;
      return used - entries;
    }
  }
}
