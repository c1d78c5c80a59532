package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/**
 * The factors L D U of one part's rows, with unit triangles, on a given pattern.
 *
 * <p>Each row of the upper factor holds −D⁻¹, which multiplies y, and then U. Those rows are stored
 * last to first, so that both sweeps read memory forward.
 */
final class PartFactors implements Factors {
  private static final int BATCH = 32;

  private final ReadAhead ahead = new ReadAhead();
  private final BlockKernels kernels;
  private final int n;
  private final int from;
  private final int rows;
  private final int y;
  private final FactorPattern pattern;
  private final BlockRows lower;
  private final BlockRows upper;
  private final BlockInverse inverter;
  private final int[] places;

  /** The first row of the last batch for which each finished row was read ahead. */
  private final int[] fetchedFor;

  private final float[] row;
  private final float[] spare;

  PartFactors(BlockKernels kernels, FactorPattern pattern, int vertices) {
    this.kernels = kernels;
    this.n = kernels.n;
    this.from = pattern.from();
    this.rows = pattern.rows();
    this.y = vertices;
    this.pattern = pattern;
    int[] lowerStarts = new int[rows + 1];
    int[] upperStarts = new int[rows + 1];
    int widest = 0;
    for (int i = 0; i < rows; i++) {
      int back = rows - 1 - i;
      lowerStarts[i + 1] = lowerStarts[i] + pattern.diagonal(i) - pattern.starts()[i];
      upperStarts[i + 1] = upperStarts[i] + pattern.starts()[back + 1] - pattern.diagonal(back);
      widest = Math.max(widest, pattern.starts()[i + 1] - pattern.starts()[i]);
    }
    lower = BlockRows.zeros(lowerStarts, new int[lowerStarts[rows]], n);
    upper = BlockRows.zeros(upperStarts, new int[upperStarts[rows]], n);
    for (int i = 0; i < rows; i++) {
      listColumns(i);
    }
    inverter = new BlockInverse(n);
    places = new int[rows];
    fetchedFor = new int[rows];
    Arrays.fill(places, -1);
    row = new float[widest * n * kernels.stride];
    spare = new float[n * kernels.stride];
  }

  @Override
  public void factor(BlockMatrix matrix) {
    int[] columns = pattern.columns();
    Arrays.fill(fetchedFor, 0);
    for (int i = 0; i < rows; i++) {
      if (i % BATCH == 0) {
        readAhead(matrix, i, Math.min(i + BATCH, rows));
      }
      int first = pattern.starts()[i];
      int count = pattern.starts()[i + 1] - first;
      for (int k = 0; k < count; k++) {
        places[columns[first + k] - from] = k * n * kernels.stride;
      }
      loadRow(matrix, i, count);
      int below = lower.starts()[i + 1] - lower.starts()[i];
      for (int k = 0; k < below; k++) {
        eliminate(columns[first + k] - from, lower.starts()[i] + k);
      }
      storeUpper(i, below, count);
      for (int k = 0; k < count; k++) {
        places[columns[first + k] - from] = -1;
      }
    }
  }

  @Override
  public void solve(float[] work, int first, int end) {
    kernels.sweep(lower, first - from, end - from, work, y + first, y + first, 1);
    kernels.sweep(upper, from + rows - end, from + rows - first, work, -1, end - 1, -1);
  }

  private void listColumns(int i) {
    int[] columns = pattern.columns();
    int e = pattern.starts()[i];
    for (int at = lower.starts()[i]; at < lower.starts()[i + 1]; at++) {
      lower.columns()[at] = y + columns[e++];
    }
    int first = upper.starts()[rows - 1 - i];
    upper.columns()[first] = y + columns[e++];
    for (int at = upper.starts()[rows - i] - 1; at > first; at--) {
      upper.columns()[at] = columns[e++];
    }
  }

  /** Fetches what some rows read and write, with the finished rows that they are reduced by. */
  private void readAhead(BlockMatrix matrix, int first, int end) {
    int[] entries = matrix.structure().sparsity().rowStarts();
    ahead.floats(matrix.values(), entries[from + first] * n * n, entries[from + end] * n * n);
    ahead.planes(lower, n, first, end);
    ahead.planes(upper, n, rows - end, rows - first);
    for (int e = lower.starts()[first]; e < lower.starts()[end]; e++) {
      int k = lower.columns()[e] - y - from;
      if (k < first - BATCH && fetchedFor[k] != first) {
        fetchedFor[k] = first;
        ahead.planes(upper, n, rows - 1 - k, rows - k);
      }
    }
  }

  private void loadRow(BlockMatrix matrix, int i, int count) {
    Sparsity sparsity = matrix.structure().sparsity();
    int stride = kernels.stride;
    Arrays.fill(row, 0, count * n * stride, 0);
    for (int e = sparsity.rowStarts()[from + i]; e < sparsity.rowStarts()[from + i + 1]; e++) {
      int j = sparsity.columns()[e] - from;
      if (j >= 0 && j < rows && places[j] >= 0) {
        kernels.copy(matrix.values(), e * n * n, n, row, places[j], stride);
      }
    }
  }

  /** Subtracts the multiple of finished row k that clears column k, and stores that multiple. */
  private void eliminate(int k, int lowerEntry) {
    float[] u = upper.values();
    int pitch = upper.pitch();
    int first = upper.starts()[rows - 1 - k];
    kernels.multiply(
        row, places[k], u, first * n, pitch, lower.values(), lowerEntry * n, lower.pitch(), false);
    for (int e = first + 1; e < upper.starts()[rows - k]; e++) {
      int place = places[upper.columns()[e] - from];
      if (place >= 0) {
        kernels.multiply(row, places[k], u, e * n, pitch, row, place, kernels.stride, true);
      }
    }
  }

  private void storeUpper(int i, int diagonal, int count) {
    int stride = kernels.stride;
    int block = n * stride;
    float[] u = upper.values();
    int pitch = upper.pitch();
    int first = upper.starts()[rows - 1 - i];
    // The row's last block runs into the finished row that follows it.
    int following = upper.starts()[rows - i] * n;
    kernels.copy(u, following, pitch, spare, 0, stride);
    inverter.invertAndNegate(row, diagonal * block, stride);
    kernels.copy(row, diagonal * block, stride, u, first * n, pitch);
    for (int k = count - 1; k > diagonal; k--) {
      kernels.multiply(
          row, diagonal * block, row, k * block, stride, u, (first + count - k) * n, pitch, false);
    }
    kernels.copy(spare, 0, stride, u, following, pitch);
  }
}
