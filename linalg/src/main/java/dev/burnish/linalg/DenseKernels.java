package dev.burnish.linalg;

/** Arithmetic on stretches of dense vectors, in plain loops. */
class DenseKernels {
  double dot(double[] x, double[] y, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Needs no twin: the JIT vectorises this loop itself. */
  static void subtract(double[] x, double factor, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] -= factor * y[i];
    }
  }
}
