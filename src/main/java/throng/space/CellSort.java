package throng.space;

import java.util.Arrays;

/**
 * A stable counting sort of rows by cell. Each thread takes a range of cells. Rows move little from
 * one step to the next, so it can skip most blocks of rows by their lowest and highest cell.
 */
final class CellSort {
  private static final int BLOCK = 1024;

  private final CellGrid grid;
  private int[] cellOfRow = {};
  private int[] lowestCell = {};
  private int[] highestCell = {};
  private int count;
  private int blocks;

  CellSort(CellGrid grid) {
    this.grid = grid;
  }

  /** Fills the grid's first rows, and writes for each sorted row the row that it comes from. */
  void sort(Vectors positions, int rows, Workers workers, int[] origins) {
    count = rows;
    blocks = (rows + BLOCK - 1) / BLOCK;
    if (cellOfRow.length < rows) {
      cellOfRow = new int[origins.length];
      lowestCell = new int[origins.length / BLOCK + 1];
      highestCell = new int[lowestCell.length];
    }
    int parts = workers.threadsFor(rows);
    int[] firstRowOfPart = new int[parts + 1];
    Workers.run(blocks, parts, (worker, from, to) -> findCells(positions, from, to));
    Workers.each(
        parts,
        part ->
            firstRowOfPart[part + 1] =
                countRows(firstCell(part, parts), firstCell(part + 1, parts)));
    for (int part = 1; part < parts; part++) {
      firstRowOfPart[part] += firstRowOfPart[part - 1];
    }
    Workers.each(
        parts,
        part ->
            placeRows(
                firstCell(part, parts), firstCell(part + 1, parts), firstRowOfPart[part], origins));
  }

  private int firstCell(long part, int parts) {
    return (int) (part * grid.cells() / parts);
  }

  private void findCells(Vectors positions, int firstBlock, int endBlock) {
    for (int block = firstBlock; block < endBlock; block++) {
      int lowest = Integer.MAX_VALUE;
      int highest = 0;
      for (int row = block * BLOCK, end = Math.min(count, row + BLOCK); row < end; row++) {
        int cell = grid.cellOf(positions, row);
        cellOfRow[row] = cell;
        lowest = Math.min(lowest, cell);
        highest = Math.max(highest, cell);
      }
      lowestCell[block] = lowest;
      highestCell[block] = highest;
    }
  }

  /** A cell is counted one place up, so that filling it leaves the next one's first row there. */
  private int countRows(int firstCell, int endCell) {
    int[] first = grid.firstRow;
    Arrays.fill(first, firstCell + 1, endCell + 1, 0);
    int total = 0;
    for (int block = 0; block < blocks; block++) {
      for (int row = block * BLOCK, end = endOf(block, firstCell, endCell); row < end; row++) {
        int cell = cellOfRow[row];
        if (cell >= firstCell && cell < endCell) {
          first[cell + 1]++;
          total++;
        }
      }
    }
    return total;
  }

  private void placeRows(int firstCell, int endCell, int firstRow, int[] origins) {
    int[] first = grid.firstRow;
    for (int cell = firstCell, passed = firstRow; cell < endCell; cell++) {
      int inCell = first[cell + 1];
      first[cell + 1] = passed;
      passed += inCell;
    }
    for (int block = 0; block < blocks; block++) {
      for (int row = block * BLOCK, end = endOf(block, firstCell, endCell); row < end; row++) {
        int cell = cellOfRow[row];
        if (cell >= firstCell && cell < endCell) {
          origins[first[cell + 1]++] = row;
        }
      }
    }
  }

  /** The end of a block's rows, or 0 if none of them can be in those cells. */
  private int endOf(int block, int firstCell, int endCell) {
    return highestCell[block] < firstCell || lowestCell[block] >= endCell
        ? 0
        : Math.min(count, (block + 1) * BLOCK);
  }
}
