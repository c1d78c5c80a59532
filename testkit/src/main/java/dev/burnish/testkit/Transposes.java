package dev.burnish.testkit;

import static dev.burnish.testkit.Vectors.assertAtMost;

import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Residual;
import java.util.Arrays;

/** Holds a transposed product against J, whatever the units of the unknowns and equations. */
final class Transposes {
  private static final double ROUND_OFF = 1e-12;

  /** What a central difference leaves, where the residual offers no product with J. */
  private static final double DIFFERENCED = 1e-6;

  private Transposes() {}

  /** Returns noise that weighs all equations alike. */
  static double[] weights(Residual residual) {
    double[] scales = residual.equationScales();
    double[] u = Vectors.noise(residual.layout(), 11);
    Arrays.setAll(u, i -> u[i] * scales[i]);
    return u;
  }

  /** Tries each kind of unknown on its own, so that a small one is not lost beside the others. */
  static void check(Residual residual, double[] state, double[] u, double[] transposed) {
    int n = residual.layout().blockSize();
    for (int kind = 0; kind < n; kind++) {
      double[] v = Differences.direction(residual, state);
      for (int i = 0; i < v.length; i++) {
        v[i] = i % n == kind ? v[i] : 0;
      }
      double[] product;
      double most = ROUND_OFF;
      try {
        product = Vectors.image(residual.linearize(state), v);
      } catch (NotOfferedException absent) {
        product = Differences.central(residual, state, v, 1e-6);
        most = DIFFERENCED;
      }
      double difference = 0;
      double size = Double.MIN_NORMAL;
      for (int i = 0; i < v.length; i++) {
        difference += product[i] * u[i] - v[i] * transposed[i];
        size += Math.abs(product[i] * u[i]);
      }
      assertAtMost(
          most, Math.abs(difference) / size, "the relative error of Jᵀ u in unknown " + kind);
    }
  }
}
