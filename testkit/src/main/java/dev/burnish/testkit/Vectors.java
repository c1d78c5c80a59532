package dev.burnish.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.Random;

/** Plain arithmetic for the contracts, which owes nothing to the code under test. */
final class Vectors {
  private Vectors() {}

  /** Returns entries between −1 and 1. */
  static double[] noise(Layout layout, long seed) {
    return new Random(seed).doubles(layout.newVector().length, -1, 1).toArray();
  }

  /** Returns an output vector that shows up whatever reads it, or leaves some of it unwritten. */
  static double[] poisoned(Layout layout) {
    double[] vector = layout.newVector();
    Arrays.fill(vector, Double.NaN);
    return vector;
  }

  static double[] sum(double[] x, double factor, double[] y) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, i -> x[i] + factor * y[i]);
    return sum;
  }

  static double dot(double[] x, double[] y, double[] scales) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i] * scales[i] * scales[i];
    }
    return sum;
  }

  static double norm(double[] x, double[] scales) {
    return Math.sqrt(dot(x, x, scales));
  }

  /** Returns NaN if any entry is. */
  static double largest(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }

  static double[] residualAt(Residual residual, double[] state) {
    double[] r = poisoned(residual.layout());
    residual.evaluate(state, r);
    return r;
  }

  static double[] image(Operator operator, double[] x) {
    double[] y = new double[x.length];
    Arrays.fill(y, Double.NaN);
    operator.apply(x, y);
    return y;
  }

  static double[] product(BlockMatrix matrix, double[] x) {
    Sparsity sparsity = matrix.structure().sparsity();
    int n = matrix.structure().layout().blockSize();
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      for (int e = sparsity.rowStarts()[i / n]; e < sparsity.rowStarts()[i / n + 1]; e++) {
        for (int c = 0; c < n; c++) {
          y[i] += matrix.values()[(e * n + c) * n + i % n] * x[sparsity.columns()[e] * n + c];
        }
      }
    }
    return y;
  }

  /** Fails on NaN too. */
  static void assertAtMost(double most, double value, String what) {
    assertTrue(value <= most, () -> what + " is " + value + ", and must be at most " + most);
  }

  static void assertFinite(double[] vector, String what) {
    assertTrue(Double.isFinite(largest(vector)), what + " holds NaN or an infinity");
  }
}
