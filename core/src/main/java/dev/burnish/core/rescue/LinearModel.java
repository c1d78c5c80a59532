package dev.burnish.core.rescue;

import dev.burnish.spi.Residual;
import java.util.Arrays;

/** A small residual and its dense Jacobian at one state, by central differences. */
final class LinearModel {
  private static final double SHARE = 1e-6;

  /** A change below this share of an equation's terms is mostly round-off. */
  private static final double RESOLVED = 1e-12;

  private final Residual residual;
  private final double[] w;
  private final double[] r;
  private final int n;
  private final double[][] slopes;

  /** For each equation, |R| + Σ |J| |w|: about the sum of the magnitudes of its terms. */
  private final double[] terms;

  LinearModel(Residual residual, double[] w, double[] r) {
    this.residual = residual;
    this.w = w;
    this.r = r;
    this.n = w.length;
    this.slopes = new double[n][n];
    this.terms = Arrays.stream(r).map(Math::abs).toArray();
    for (int j = 0; j < n; j++) {
      double[] column = column(j, SHARE * Math.abs(w[j]));
      for (int i = 0; i < n; i++) {
        slopes[i][j] = column[i];
        terms[i] += Math.abs(column[i] * w[j]);
      }
    }
    for (int j = 0; j < n; j++) {
      if (Math.abs(w[j]) < 1) {
        retakeUnresolved(j);
      }
    }
  }

  /** Returns weights that make the equations alike in size, whatever their units. */
  double[] balancingWeights() {
    double[] weights = new double[n];
    for (int i = 0; i < n; i++) {
      double size = terms[i] + SHARE * Arrays.stream(slopes[i]).map(Math::abs).sum();
      weights[i] = size < Double.MIN_NORMAL ? 1 : 1 / size;
    }
    return weights;
  }

  /** Returns the length of each column of the Jacobian, with its rows weighted. */
  double[] columnLengths(double[] weights) {
    double[] lengths = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        lengths[j] = Math.hypot(lengths[j], weights[i] * slopes[i][j]);
      }
    }
    return lengths;
  }

  /** Returns the step Δw that minimises ‖weights (R + J Δw)‖² + damping² ‖lengths Δw‖². */
  double[] step(double[] weights, double[] lengths, double damping) {
    double[] units = Arrays.stream(lengths).map(length -> length > 0 ? 1 / length : 0).toArray();
    double[][] a = new double[n][n];
    double[] b = new double[n];
    for (int i = 0; i < n; i++) {
      b[i] = weights[i] * r[i];
      for (int j = 0; j < n; j++) {
        a[i][j] = weights[i] * slopes[i][j] * units[j];
      }
    }
    double[] step = DampedLeastSquares.solve(a, b, damping);
    Arrays.setAll(step, j -> step[j] * units[j]);
    return step;
  }

  /** An unknown near zero may be tiny by nature, or only for now; each equation shows which. */
  private void retakeUnresolved(int j) {
    double[] column = column(j, SHARE);
    for (int i = 0; i < n; i++) {
      if (Math.abs(slopes[i][j] * SHARE * w[j]) <= RESOLVED * terms[i]) {
        slopes[i][j] = column[i];
      }
    }
  }

  private double[] column(int j, double increment) {
    double[] column = new double[n];
    if (increment < Double.MIN_NORMAL) {
      return column;
    }
    double[] ahead = beside(j, increment);
    double[] behind = beside(j, -increment);
    for (int i = 0; i < n; i++) {
      // At the edge of what is admissible, one side must do.
      column[i] =
          Arrays.stream(new double[] {ahead[i] - r[i], r[i] - behind[i]})
              .map(change -> change / increment)
              .filter(Double::isFinite)
              .average()
              .orElse(0);
    }
    return column;
  }

  private double[] beside(int j, double increment) {
    double[] moved = w.clone();
    moved[j] += increment;
    double[] there = new double[n];
    residual.evaluate(moved, there);
    return there;
  }
}
