package dev.burnish.linalg;

import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    IntList columns = new IntList();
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

  /** Returns the pattern with the most fill that fits a budget, or null if no fill does. */
  static @Nullable FactorPattern ofAffordableFill(
      Structure structure, int from, int to, int fill, int mostBlocks) {
    FactorPattern kept = null;
    for (int level = 1; level <= fill; level++) {
      FactorPattern fuller = ofFill(structure, from, to, level, mostBlocks);
      if (fuller == null) {
        break;
      }
      kept = fuller;
    }
    return kept;
  }

  /** Keeps the part's own blocks. */
  static FactorPattern withoutFill(Structure structure, int from, int to) {
    return Objects.requireNonNull(ofFill(structure, from, to, 0, Integer.MAX_VALUE));
  }

  /**
   * Adds to those the fill that at most this many eliminations make, or returns null if the mean
   * row would then have too many blocks.
   */
  private static @Nullable FactorPattern ofFill(
      Structure structure, int from, int to, int fill, int mostBlocks) {
    Sparsity sparsity = structure.sparsity();
    int rows = to - from;
    int[] starts = new int[rows + 1];
    int[] diagonals = new int[rows];
    IntList columns = new IntList();
    IntList levels = new IntList();
    // The row under construction is a sorted linked list, from next[rows] back to rows.
    int[] next = new int[rows + 1];
    int[] level = new int[rows];
    for (int i = 0; i < rows; i++) {
      int tail = rows;
      for (int e = sparsity.rowStarts()[from + i]; e < sparsity.rowStarts()[from + i + 1]; e++) {
        int j = sparsity.columns()[e] - from;
        if (j >= 0 && j < rows) {
          next[tail] = j;
          level[j] = 0;
          tail = j;
        }
      }
      next[tail] = rows;
      for (int k = next[rows]; k < i; k = next[k]) {
        int before = k;
        for (int e = diagonals[k] + 1; level[k] < fill && e < starts[k + 1]; e++) {
          int made = level[k] + levels.get(e) + 1;
          if (made <= fill) {
            before = insert(next, level, before, columns.get(e) - from, made);
          }
        }
      }
      for (int j = next[rows]; j < rows; j = next[j]) {
        if (j == i) {
          diagonals[i] = columns.size();
        }
        columns.add(j + from);
        levels.add(level[j]);
      }
      starts[i + 1] = columns.size();
      if (columns.size() > (long) mostBlocks * rows) {
        return null;
      }
    }
    return new FactorPattern(from, starts, columns.toArray());
  }

  private static int insert(int[] next, int[] level, int after, int column, int made) {
    int before = after;
    while (next[before] < column) {
      before = next[before];
    }
    if (next[before] == column) {
      level[column] = Math.min(level[column], made);
    } else {
      next[column] = next[before];
      next[before] = column;
      level[column] = made;
    }
    return column;
  }

  int rows() {
    return starts.length - 1;
  }
}
