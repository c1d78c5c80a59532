package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The factors (D + L) D⁻¹ (D + U) of one part's rows, in which L and U are the matrix's own blocks,
 * so that only D is stored. Where no three vertices are all neighbours, that is ILU(0).
 */
final class DiagonalFactors implements Factors {
  // Each row has four entries in the cuts: where its part of L starts and ends, then that of U.
  private static final int CUTS = 4;
  private static final int UPPER = 2;

  private static final int BATCH = 128;

  private final ReadAhead ahead = new ReadAhead();
  private final BlockKernels kernels;
  private final int n;
  private final int from;
  private final int y;
  private final int[] columns;
  private final int[] cuts;

  /** Holds −D⁻¹, which multiplies y. */
  private final BlockRows inverses;

  /** For each finished row, its next entry of U that a later row will eliminate. */
  private final int[] nextUpper;

  private final BlockInverse inverter;
  private final float[] diagonal;
  private final float[] lower;
  private final float[] multiple;
  private @Nullable BlockRows triangles;

  DiagonalFactors(BlockKernels kernels, Sparsity sparsity, int from, int to, int vertices) {
    this.kernels = kernels;
    this.n = kernels.n;
    this.from = from;
    this.y = vertices;
    this.columns = sparsity.columns();
    int rows = to - from;
    cuts = new int[CUTS * rows];
    for (int i = 0; i < rows; i++) {
      cuts[CUTS * i] = firstEntryFrom(sparsity, from + i, from);
      cuts[CUTS * i + 1] = sparsity.find(from + i, from + i);
      cuts[CUTS * i + UPPER] = cuts[CUTS * i + 1] + 1;
      cuts[CUTS * i + UPPER + 1] = firstEntryFrom(sparsity, from + i, to);
    }
    inverses =
        new BlockRows(
            IntStream.rangeClosed(0, rows).toArray(),
            IntStream.range(y + from, y + to).toArray(),
            new float[Math.multiplyExact(rows, n * n) + BlockMatrix.PADDING],
            n * n,
            n);
    nextUpper = new int[rows];
    inverter = new BlockInverse(n);
    diagonal = new float[n * kernels.stride];
    lower = new float[diagonal.length];
    multiple = new float[diagonal.length];
  }

  @Override
  public void factor(BlockMatrix matrix) {
    float[] a = matrix.values();
    triangles = new BlockRows(cuts, columns, a, n * n, n);
    Arrays.setAll(nextUpper, i -> cuts[CUTS * i + UPPER]);
    for (int i = 0; i < nextUpper.length; i++) {
      factorRow(a, i);
    }
  }

  @Override
  public void solve(float[] work, int first, int end) {
    BlockRows blocks = Objects.requireNonNull(triangles);
    for (int start = first; start < end; start += BATCH) {
      int stop = Math.min(start + BATCH, end);
      readAhead(blocks.values(), start, stop);
      for (int v = start; v < stop; v++) {
        relax(blocks, work, v, 0, y + v, -1);
      }
    }
    for (int stop = end; stop > first; stop -= BATCH) {
      int start = Math.max(stop - BATCH, first);
      readAhead(blocks.values(), start, stop);
      for (int v = stop - 1; v >= start; v--) {
        relax(blocks, work, v, UPPER, -1, v);
      }
    }
  }

  /** Sets y to a right side less the row's blocks times x, and then x to a base plus D⁻¹y. */
  private void relax(BlockRows blocks, float[] work, int v, int side, int rightSide, int base) {
    int row = CUTS * (v - from) + side;
    kernels.sweep(blocks, row, row + 1, work, rightSide, y + v, 1);
    kernels.sweep(inverses, v - from, v - from + 1, work, base, v, 1);
  }

  /** The processor does not foresee half rows, and streams whole ones twice as fast. */
  private void readAhead(float[] a, int first, int end) {
    touch(a, cuts[CUTS * (first - from)], cuts[CUTS * (end - from) - 1]);
    touch(inverses.values(), first - from, end - from);
  }

  private void touch(float[] blocks, int first, int end) {
    ahead.floats(blocks, first * n * n, end * n * n);
  }

  /** Dᵢ = Aᵢᵢ − Σ Aᵢₖ Dₖ⁻¹ Aₖᵢ, over the earlier neighbours k. */
  private void factorRow(float[] a, int i) {
    int size = n * n;
    int stride = kernels.stride;
    int own = cuts[CUTS * i + 1];
    kernels.copy(a, own * size, n, diagonal, 0, stride);
    for (int e = cuts[CUTS * i]; e < own; e++) {
      int k = columns[e] - from;
      kernels.copy(a, e * size, n, lower, 0, stride);
      kernels.multiply(lower, 0, inverses.values(), k * size, n, multiple, 0, stride, false);
      kernels.multiply(multiple, 0, a, nextUpper[k]++ * size, n, diagonal, 0, stride, true);
    }
    inverter.invertAndNegate(diagonal, 0, stride);
    kernels.copy(diagonal, 0, stride, inverses.values(), i * size, n);
  }

  private static int firstEntryFrom(Sparsity sparsity, int row, int column) {
    int found = sparsity.find(row, column);
    return found < 0 ? ~found : found;
  }
}
