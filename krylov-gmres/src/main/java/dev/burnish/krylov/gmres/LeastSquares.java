package dev.burnish.krylov.gmres;

/** GMRES' small problem, min ‖βe₁ − Hy‖, kept triangular by Givens rotations as H grows. */
final class LeastSquares {
  private final double[][] columns;
  private final double[] cosines;
  private final double[] sines;
  private final double[] rightSide;

  LeastSquares(int mostColumns) {
    columns = new double[mostColumns][];
    for (int j = 0; j < mostColumns; j++) {
      columns[j] = new double[j + 1];
    }
    cosines = new double[mostColumns];
    sines = new double[mostColumns];
    rightSide = new double[mostColumns + 1];
  }

  void reset(double beta) {
    rightSide[0] = beta;
  }

  /** Returns the column that is last among {@code count}, down to the diagonal, to be filled. */
  double[] column(int count) {
    return columns[count - 1];
  }

  /** Takes in that column with the entry below its diagonal, and returns the new minimum. */
  double addColumn(int count, double below) {
    int j = count - 1;
    double[] h = columns[j];
    for (int k = 0; k < j; k++) {
      double upper = cosines[k] * h[k] + sines[k] * h[k + 1];
      h[k + 1] = cosines[k] * h[k + 1] - sines[k] * h[k];
      h[k] = upper;
    }
    double length = Math.hypot(h[j], below);
    cosines[j] = h[j] / length;
    sines[j] = below / length;
    h[j] = length;
    rightSide[count] = -sines[j] * rightSide[j];
    rightSide[j] *= cosines[j];
    return Math.abs(rightSide[count]);
  }

  /** Writes y. */
  void solution(int count, double[] out) {
    for (int i = count - 1; i >= 0; i--) {
      double sum = rightSide[i];
      for (int j = i + 1; j < count; j++) {
        sum -= columns[j][i] * out[j];
      }
      out[i] = sum / columns[i][i];
    }
  }
}
