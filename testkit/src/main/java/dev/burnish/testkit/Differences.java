package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.residualAt;
import static dev.burnish.testkit.Vectors.sum;

import dev.burnish.spi.Residual;
import java.util.Arrays;

/** Derivatives of a residual by differences, whatever the units of its unknowns and equations. */
final class Differences {
  /** An equation that responds less than this share of the liveliest is measured against that. */
  private static final double QUIET = 1e-3;

  private Differences() {}

  /** Returns noise as large as each kind of unknown, or of size 1 where that is zero. */
  static double[] direction(Residual residual, double[] state) {
    int n = residual.layout().blockSize();
    double[] sizes = largestOfEach(state, n);
    double[] v = Vectors.noise(residual.layout(), 5);
    Arrays.setAll(v, i -> sizes[i % n] > 0 ? v[i] * sizes[i % n] : v[i]);
    return v;
  }

  static double[] central(Residual residual, double[] state, double[] v, double step) {
    double[] ahead = residualAt(residual, sum(state, step, v));
    double[] behind = residualAt(residual, sum(state, -step, v));
    Arrays.setAll(ahead, i -> (ahead[i] - behind[i]) / (2 * step));
    return ahead;
  }

  /** Returns the relative error of the worst equation, at the step that suits the residual best. */
  static double error(Residual residual, double[] state, double[] v, double[] product) {
    int n = residual.layout().blockSize();
    double[] scales = residual.equationScales();
    double[] sizes = largestOfEach(scaled(product, scales), n);
    double floor = Math.max(QUIET * Vectors.largest(sizes), Double.MIN_NORMAL);
    double least = Double.POSITIVE_INFINITY;
    for (double step = 1e-4; step > 1e-10; step /= 10) {
      double[] errors =
          largestOfEach(scaled(sum(central(residual, state, v, step), -1, product), scales), n);
      Arrays.setAll(errors, k -> errors[k] / Math.max(sizes[k], floor));
      double worst = Vectors.largest(errors);
      least = worst < least ? worst : least;
    }
    return least;
  }

  private static double[] scaled(double[] vector, double[] scales) {
    double[] scaled = new double[vector.length];
    Arrays.setAll(scaled, i -> vector[i] * scales[i]);
    return scaled;
  }

  private static double[] largestOfEach(double[] vector, int blockSize) {
    double[] largest = new double[blockSize];
    for (int i = 0; i < vector.length; i++) {
      largest[i % blockSize] = Math.max(largest[i % blockSize], Math.abs(vector[i]));
    }
    return largest;
  }
}
