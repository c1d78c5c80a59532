package dev.burnish.linalg;

import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** A square sparse matrix built row by row, from terms that come in any order and may repeat. */
final class SummedRows {
  private final int[] starts;
  private final int[] columns;
  private final float[] sums;
  private final float[] byColumn;
  private final boolean[] present;
  private int rows;
  private int entries;

  SummedRows(int size, int mostEntries) {
    starts = new int[size + 1];
    columns = new int[mostEntries];
    sums = new float[mostEntries];
    byColumn = new float[size];
    present = new boolean[size];
  }

  void add(int column, float term) {
    if (!present[column]) {
      present[column] = true;
      columns[entries++] = column;
    }
    byColumn[column] += term;
  }

  void endRow() {
    Arrays.sort(columns, starts[rows], entries);
    for (int e = starts[rows]; e < entries; e++) {
      sums[e] = byColumn[columns[e]];
      byColumn[columns[e]] = 0;
      present[columns[e]] = false;
    }
    starts[++rows] = entries;
  }

  Sparsity sparsity() {
    return new Sparsity(starts, Arrays.copyOf(columns, entries));
  }

  float[] sums() {
    return Arrays.copyOf(sums, entries);
  }
}
