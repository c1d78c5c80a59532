package dev.burnish.linalg;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Layout;

/**
 * Single-precision arithmetic on blocks of one size, in plain loops. A work vector has {@link
 * #stride} floats for each vertex, of which the first {@link #n} count.
 */
class BlockKernels {
  final int n;
  final int stride;

  BlockKernels(int n, int stride) {
    this.n = n;
    this.stride = stride;
  }

  static BlockKernels of(Layout layout) {
    int n = layout.blockSize();
    if (!hasVectorForm(layout.kernels(), n)) {
      return new BlockKernels(n, n);
    }
    return n <= 6 ? VectorBlockKernels.create(n) : VectorBlockKernels.Wide.create(n);
  }

  static boolean hasVectorForm(Kernels kernels, int n) {
    return kernels == Kernels.VECTOR && n >= 4 && n <= 9;
  }

  /**
   * For each row in turn, sets work[out] = work[base] − Σ block · work[column], counting in
   * vertices. After each row, {@code out} and {@code base} move by {@code step}. A row sees what
   * earlier rows wrote, which makes this a triangular solve as well as a product. It reads each
   * block once.
   *
   * @param base negative for zero
   */
  void sweep(BlockRows rows, int fromRow, int toRow, float[] work, int base, int out, int step) {
    int[] starts = rows.starts();
    int[] columns = rows.columns();
    float[] values = rows.values();
    for (int row = fromRow; row < toRow; row++) {
      int shift = (row - fromRow) * step;
      for (int r = 0; r < n; r++) {
        float sum = base < 0 ? 0 : work[(base + shift) * stride + r];
        for (int e = starts[row]; e < starts[row + 1]; e++) {
          int at = e * rows.step() + r;
          int x = columns[e] * stride;
          for (int c = 0; c < n; c++) {
            sum -= values[at + c * rows.pitch()] * work[x + c];
          }
        }
        work[(out + shift) * stride + r] = sum;
      }
    }
  }

  /**
   * Sets C = −A·B, or C −= A·B. A block is given by its array, its offset and the pitch of its
   * columns, which for A is the stride. A stride of floats may be overwritten from the start of
   * each column of C, so its pitch must be no less.
   */
  void multiply(
      float[] a,
      int atA,
      float[] b,
      int atB,
      int pitchB,
      float[] c,
      int atC,
      int pitchC,
      boolean subtract) {
    for (int column = 0; column < n; column++) {
      for (int r = 0; r < n; r++) {
        float sum = 0;
        for (int k = 0; k < n; k++) {
          sum += a[atA + k * stride + r] * b[atB + column * pitchB + k];
        }
        int at = atC + column * pitchC + r;
        c[at] = subtract ? c[at] - sum : -sum;
      }
    }
  }

  /** Copies a stride of floats from the start of each column of a block. */
  void copy(float[] source, int from, int fromPitch, float[] target, int to, int toPitch) {
    for (int column = 0; column < n; column++) {
      System.arraycopy(source, from + column * fromPitch, target, to + column * toPitch, n);
    }
  }

  /** Rounds the vertices in {@code [from, to)} into the work vector that starts at a vertex. */
  void load(double[] vector, int from, int to, float[] work, int start) {
    for (int v = from; v < to; v++) {
      for (int k = 0; k < n; k++) {
        work[(start + v) * stride + k] = (float) vector[v * n + k];
      }
    }
  }

  /** Does the reverse of {@link #load}. */
  void store(float[] work, int start, int from, int to, double[] vector) {
    for (int v = from; v < to; v++) {
      for (int k = 0; k < n; k++) {
        vector[v * n + k] = work[(start + v) * stride + k];
      }
    }
  }
}
