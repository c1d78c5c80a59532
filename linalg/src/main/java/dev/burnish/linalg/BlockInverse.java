package dev.burnish.linalg;

/** Inverts one block in double precision, by Gauss-Jordan elimination with pivoting. */
final class BlockInverse {
  /** Rows are worked on in straight code, this many entries at a time, and padded with zeros. */
  private static final int PIECE = 6;

  private final int n;
  private final int width;
  private final double[] a;
  private final double[] factors;
  private final int[] pivots;

  BlockInverse(int n) {
    this.n = n;
    this.width = (n + PIECE - 1) / PIECE * PIECE;
    this.a = new double[n * width];
    this.factors = new double[n];
    this.pivots = new int[n];
  }

  /** Replaces a block by minus its inverse; a singular block gives NaN. */
  void invertAndNegate(float[] block, int at, int pitch) {
    for (int r = 0; r < n; r++) {
      for (int c = 0; c < width; c++) {
        a[r * width + c] = c < n ? block[at + c * pitch + r] : 0;
      }
    }
    for (int k = 0; k < n; k++) {
      pivot(k);
      double inverse = 1 / a[k * width + k];
      for (int r = 0; r < n; r++) {
        factors[r] = a[r * width + k];
        a[r * width + k] = 0;
      }
      a[k * width + k] = 1;
      for (int c = 0; c < width; c += PIECE) {
        eliminate(k, c, inverse);
      }
    }
    for (int k = n - 1; k >= 0; k--) {
      if (pivots[k] != k) {
        swap(k, pivots[k], width);
      }
    }
    for (int c = 0; c < n; c++) {
      for (int r = 0; r < n; r++) {
        block[at + c * pitch + r] = (float) -a[r * width + c];
      }
    }
  }

  private void pivot(int k) {
    int best = k;
    // Swapping only for a much larger entry keeps the zeros of constraint rows exact.
    double largest = 100 * Math.abs(a[k * width + k]);
    for (int r = k + 1; r < n; r++) {
      if (Math.abs(a[r * width + k]) > largest) {
        largest = Math.abs(a[r * width + k]);
        best = r;
      }
    }
    pivots[k] = best;
    if (best != k) {
      swap(k * width, best * width, 1);
    }
  }

  /** Scales a piece of row k, and takes it from the same piece of each other row. */
  private void eliminate(int k, int column, double inverse) {
    int own = k * width + column;
    double p0 = a[own] * inverse;
    double p1 = a[own + 1] * inverse;
    double p2 = a[own + 2] * inverse;
    double p3 = a[own + 3] * inverse;
    double p4 = a[own + 4] * inverse;
    double p5 = a[own + 5] * inverse;
    for (int r = 0, at = column; r < n; r++, at += width) {
      double factor = factors[r];
      a[at] -= factor * p0;
      a[at + 1] -= factor * p1;
      a[at + 2] -= factor * p2;
      a[at + 3] -= factor * p3;
      a[at + 4] -= factor * p4;
      a[at + 5] -= factor * p5;
    }
    a[own] = p0;
    a[own + 1] = p1;
    a[own + 2] = p2;
    a[own + 3] = p3;
    a[own + 4] = p4;
    a[own + 5] = p5;
  }

  private void swap(int first, int second, int step) {
    for (int i = 0; i < n * step; i += step) {
      double kept = a[first + i];
      a[first + i] = a[second + i];
      a[second + i] = kept;
    }
  }
}
