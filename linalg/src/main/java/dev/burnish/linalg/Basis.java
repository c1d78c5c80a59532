package dev.burnish.linalg;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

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
  private final boolean single;
  private final List<double[]> doubles = new ArrayList<>();
  private final List<float[]> floats = new ArrayList<>();
  private final Deque<WeakReference<float[]>> released = new ArrayDeque<>();

  /**
   * Starts with no vectors.
   *
   * @param single whether to round them to single precision, which halves their memory
   */
  public Basis(Layout layout, boolean single) {
    this.layout = layout;
    this.n = layout.blockSize();
    this.single = single;
    this.kernels =
        layout.kernels() == Kernels.VECTOR ? VectorDenseKernels.create() : new DenseKernels();
  }

  /**
   * Multiplies {@code x} by a factor and rounds it as the basis does, in place, and keeps a copy.
   *
   * @param index at most one more than any before it
   */
  public void set(int index, double[] x, double factor) {
    if (single && index == floats.size()) {
      float[] spare = released.isEmpty() ? null : released.pop().get();
      floats.add(spare == null ? new float[layout.vertices() * n] : spare);
    } else if (!single && index == doubles.size()) {
      doubles.add(new double[layout.vertices() * n]);
    }
    layout.forEachPart(
        (part, from, to) -> {
          if (single) {
            DenseKernels.scaleAndCopy(x, factor, floats.get(index), from * n, to * n);
          } else {
            DenseKernels.scaleAndCopy(x, factor, doubles.get(index), from * n, to * n);
          }
        });
  }

  /** Empties a basis of single precision. Its arrays serve again, unless they are collected. */
  public void release() {
    floats.forEach(vector -> released.push(new WeakReference<>(vector)));
    floats.clear();
  }

  /** Sets the first {@code count} products to those of {@code x} with the first vectors. */
  public void project(double[] x, int count, double[] products) {
    layout.sum(
        (from, to, sums) -> {
          for (int start = from * n; start < to * n; start += CHUNK) {
            int end = Math.min(start + CHUNK, to * n);
            for (int k = 0; k < count; k++) {
              sums[k] +=
                  single
                      ? DenseKernels.dot(x, floats.get(k), start, end)
                      : kernels.dot(x, doubles.get(k), start, end);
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
              subtractOne(x, factors[k], k, start, end);
            }
            sums[0] += kernels.dot(x, x, start, end);
          }
        },
        total,
        1);
    return Math.sqrt(total[0]);
  }

  /** Sets {@code x} to a combination of the first vectors. This needs no global sum. */
  public void combine(double[] x, int count, double[] factors) {
    layout.forEachPart(
        (part, from, to) -> {
          Arrays.fill(x, from * n, to * n, 0);
          for (int k = 0; k < count; k++) {
            subtractOne(x, -factors[k], k, from * n, to * n);
          }
        });
  }

  private void subtractOne(double[] x, double factor, int index, int from, int to) {
    if (single) {
      DenseKernels.subtract(x, factor, floats.get(index), from, to);
    } else {
      DenseKernels.subtract(x, factor, doubles.get(index), from, to);
    }
  }
}
