package dev.burnish.linalg;

import java.util.Arrays;

/**
 * The blocks that the factors of one part keep.
 *
 * @param from the part's first vertex, which is row 0 here
 * @param starts the first entry of each row, then the number of entries
 * @param columns vertices, ascending within a row
 */
record FactorPattern(int from, int[] starts, int[] columns) {
  /** Keeps the diagonal, and the blocks between neighbours on one of these lines. */
  static FactorPattern ofLines(int[] lineStarts, int from, int to) {
    int[] starts = new int[to - from + 1];
    IntList columns = new IntList(3 * (to - from));
    for (int line = Arrays.binarySearch(lineStarts, from); lineStarts[line] < to; line++) {
      for (int v = lineStarts[line]; v < lineStarts[line + 1]; v++) {
        int last = Math.min(v + 1, lineStarts[line + 1] - 1);
        for (int column = Math.max(v - 1, lineStarts[line]); column <= last; column++) {
          columns.add(column);
        }
        starts[v - from + 1] = columns.size();
      }
    }
    return new FactorPattern(from, starts, columns.toArray());
  }

  /** Returns the entry of a row's diagonal block. */
  int diagonal(int row) {
    return Arrays.binarySearch(columns, starts[row], starts[row + 1], from + row);
  }

  int rows() {
    return starts.length - 1;
  }
}
