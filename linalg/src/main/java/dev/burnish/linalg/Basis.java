package dev.burnish.linalg;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import java.util.Arrays;

/**
 * A growing set of vectors, with the two operations of classical Gram-Schmidt. Each reads every
 * vector once, and needs one global sum. One thread at a time may use it.
 */
public final class Basis {
  /** Entries at a time, so that the one vector that meets all others stays in the nearest cache. */
  private static final int CHUNK = 2048;

  private final Layout layout;
  private final int n;
  private final DenseKernels kernels;
  private final double[] total = new double[1];
  private double[][] vectors = new double[0][];

  /** Starts with no vectors. */
  public Basis(Layout layout) {
    this.layout = layout;
    this.n = layout.blockSize();
    this.kernels =
        layout.kernels() == Kernels.VECTOR ? VectorDenseKernels.create() : new DenseKernels();
  }

  /** Returns a live vector, which is allocated when it is first asked for. */
  public double[] vector(int index) {
    while (vectors.length <= index) {
      vectors = Arrays.copyOf(vectors, vectors.length + 1);
      vectors[vectors.length - 1] = layout.newVector();
    }
    return vectors[index];
  }

  /** Sets the first {@code count} products to those of {@code x} with the first vectors. */
  public void project(double[] x, int count, double[] products) {
    layout.sum(
        (from, to, sums) -> {
          for (int start = from * n; start < to * n; start += CHUNK) {
            for (int k = 0; k < count; k++) {
              sums[k] += kernels.dot(x, vectors[k], start, Math.min(start + CHUNK, to * n));
            }
          }
        },
        products,
        count);
  }

  /**
   * Subtracts a combination of the first vectors from {@code x}, and returns the norm of the rest.
   */
  public double subtract(double[] x, int count, double[] factors) {
    layout.sum(
        (from, to, sums) -> {
          for (int start = from * n; start < to * n; start += CHUNK) {
            int end = Math.min(start + CHUNK, to * n);
            for (int k = 0; k < count; k++) {
              DenseKernels.subtract(x, factors[k], vectors[k], start, end);
            }
            sums[0] += kernels.dot(x, x, start, end);
          }
        },
        total,
        1);
    return Math.sqrt(total[0]);
  }
}
