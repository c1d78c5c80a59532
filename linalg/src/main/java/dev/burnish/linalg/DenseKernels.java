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

  /** Four sums at once keep up with memory. */
  static double dot(double[] x, float[] y, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < to; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** Needs no twin: the JIT vectorises this loop itself. */
  static void subtract(double[] x, double factor, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] -= factor * y[i];
    }
  }

  static void subtract(double[] x, double factor, float[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] -= factor * y[i];
    }
  }

  static void scaleAndCopy(double[] x, double factor, double[] copy, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] *= factor;
      copy[i] = x[i];
    }
  }

  static void scaleAndCopy(double[] x, double factor, float[] copy, int from, int to) {
    for (int i = from; i < to; i++) {
      copy[i] = (float) (x[i] * factor);
      x[i] = copy[i];
    }
  }
}
