package dev.burnish.linalg;

/** Inverts one block in double precision, by Gauss-Jordan elimination with pivoting. */
final class BlockInverse {
  private final int n;
  private final double[] a;
  private final int[] pivots;

  BlockInverse(int n) {
    this.n = n;
    this.a = new double[n * n];
    this.pivots = new int[n];
  }

  /** Writes the inverse, packed, at the start of {@code out}; a singular block gives NaN. */
  void invert(float[] block, int at, int pitch, float[] out) {
    for (int c = 0; c < n; c++) {
      for (int r = 0; r < n; r++) {
        a[r * n + c] = block[at + c * pitch + r];
      }
    }
    for (int k = 0; k < n; k++) {
      pivot(k);
      eliminate(k);
    }
    for (int k = n - 1; k >= 0; k--) {
      if (pivots[k] != k) {
        swap(k, pivots[k], n);
      }
    }
    for (int c = 0; c < n; c++) {
      for (int r = 0; r < n; r++) {
        out[c * n + r] = (float) a[r * n + c];
      }
    }
  }

  private void pivot(int k) {
    int best = k;
    // Swapping only for a much larger entry keeps the zeros of constraint rows exact.
    double largest = 100 * Math.abs(a[k * n + k]);
    for (int r = k + 1; r < n; r++) {
      if (Math.abs(a[r * n + k]) > largest) {
        largest = Math.abs(a[r * n + k]);
        best = r;
      }
    }
    pivots[k] = best;
    if (best != k) {
      swap(k * n, best * n, 1);
    }
  }

  private void eliminate(int k) {
    int row = k * n;
    double inverse = 1 / a[row + k];
    a[row + k] = 1;
    for (int c = 0; c < n; c++) {
      a[row + c] *= inverse;
    }
    for (int other = 0; other < n * n; other += n) {
      if (other != row) {
        double factor = a[other + k];
        a[other + k] = 0;
        for (int c = 0; c < n; c++) {
          a[other + c] -= factor * a[row + c];
        }
      }
    }
  }

  private void swap(int first, int second, int step) {
    for (int i = 0; i < n * step; i += step) {
      double kept = a[first + i];
      a[first + i] = a[second + i];
      a[second + i] = kept;
    }
  }
}
