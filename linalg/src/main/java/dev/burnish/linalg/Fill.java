package dev.burnish.linalg;

import dev.burnish.spi.Sparsity;
import org.jspecify.annotations.Nullable;

/** Finds the patterns of one part's incomplete factors, for one level of fill after another. */
final class Fill {
  /** Room is first made for at most this many blocks for each of the matrix's. */
  private static final long USUAL_GROWTH = 4;

  private final Sparsity sparsity;
  private final int from;
  private final int rows;
  private final long budget;
  private final int[] starts;
  private final int[] diagonals;
  private final IntList columns;
  private final IntList levels;

  // The row under construction is a sorted linked list, from next[rows] back to rows.
  private final int[] next;
  private final int[] level;

  /** Takes the most blocks that the mean row may have once it is filled. */
  Fill(Sparsity sparsity, int from, int to, int mostBlocks) {
    this.sparsity = sparsity;
    this.from = from;
    rows = to - from;
    budget = (long) mostBlocks * rows;
    starts = new int[rows + 1];
    diagonals = new int[rows];
    int entries = sparsity.rowStarts()[to] - sparsity.rowStarts()[from];
    // The row that passes the budget needs room too.
    int room = Math.toIntExact(Math.min(budget + rows, USUAL_GROWTH * entries));
    columns = new IntList(room);
    levels = new IntList(room);
    next = new int[rows + 1];
    level = new int[rows];
  }

  /** Returns the pattern with the most fill that fits the budget, or null if no fill does. */
  @Nullable FactorPattern affordable(int mostFill) {
    FactorPattern kept = null;
    for (int fill = 1; fill <= mostFill && fits(fill, budget); fill++) {
      kept = found();
    }
    return kept;
  }

  /** Returns the part's own blocks, whatever the budget. */
  FactorPattern none() {
    fits(0, Long.MAX_VALUE);
    return found();
  }

  private FactorPattern found() {
    return new FactorPattern(from, starts.clone(), columns.toArray());
  }

  private boolean fits(int fill, long mostEntries) {
    columns.clear();
    levels.clear();
    for (int i = 0; i < rows && columns.size() <= mostEntries; i++) {
      beginRow(i);
      for (int k = next[rows]; k < i; k = next[k]) {
        if (level[k] < fill) {
          eliminate(k, fill);
        }
      }
      endRow(i);
    }
    return columns.size() <= mostEntries;
  }

  private void beginRow(int i) {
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
  }

  private void eliminate(int k, int fill) {
    int before = k;
    for (int e = diagonals[k] + 1; e < starts[k + 1]; e++) {
      int made = level[k] + levels.get(e) + 1;
      if (made <= fill) {
        before = insert(before, columns.get(e) - from, made);
      }
    }
  }

  private int insert(int after, int column, int made) {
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

  private void endRow(int i) {
    for (int j = next[rows]; j < rows; j = next[j]) {
      if (j == i) {
        diagonals[i] = columns.size();
      }
      columns.add(j + from);
      levels.add(level[j]);
    }
    starts[i + 1] = columns.size();
  }
}
