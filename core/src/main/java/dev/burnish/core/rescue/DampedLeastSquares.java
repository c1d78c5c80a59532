package dev.burnish.core.rescue;

/** Minimises ‖A x + b‖² + damping² ‖x‖² for a square A, by Givens rotations. */
final class DampedLeastSquares {
  private DampedLeastSquares() {}

  /** Takes A by rows, and a damping above 0. */
  static double[] solve(double[][] a, double[] b, double damping) {
    int n = b.length;
    double[][] triangle = new double[n][n + 1];
    for (int j = 0; j < n; j++) {
      triangle[j][j] = damping;
    }
    double[] row = new double[n + 1];
    for (int i = 0; i < n; i++) {
      System.arraycopy(a[i], 0, row, 0, n);
      row[n] = -b[i];
      for (int j = 0; j < n; j++) {
        rotateInto(triangle[j], row, j);
      }
    }
    double[] x = new double[n];
    for (int j = n - 1; j >= 0; j--) {
      double rest = triangle[j][n];
      for (int k = j + 1; k < n; k++) {
        rest -= triangle[j][k] * x[k];
      }
      x[j] = rest / triangle[j][j];
    }
    return x;
  }

  private static void rotateInto(double[] upper, double[] row, int pivot) {
    if (row[pivot] == 0) {
      return;
    }
    double length = Math.hypot(upper[pivot], row[pivot]);
    double cosine = upper[pivot] / length;
    double sine = row[pivot] / length;
    for (int k = pivot; k < row.length; k++) {
      double above = upper[k];
      upper[k] = cosine * above + sine * row[k];
      row[k] = cosine * row[k] - sine * above;
    }
  }
}
