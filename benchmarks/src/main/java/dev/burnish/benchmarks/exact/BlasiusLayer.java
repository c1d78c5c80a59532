package dev.burnish.benchmarks.exact;

import dev.burnish.benchmarks.report.Curve;
import java.util.Arrays;

/**
 * The solution of 2 f''' + f f'' = 0, with η = y √(U/νx).
 *
 * @param velocity u/U = f' against η
 * @param friction Cf √Reₓ = 2 f''(0)
 */
public record BlasiusLayer(Curve velocity, double friction) {
  private static final int STEPS = 2000;
  private static final double STEP = 0.005;

  /** Integrates once from f''(0) = 1; a f(aη) solves the equation too, and a sets f'(∞) = 1. */
  public static BlasiusLayer solve() {
    double[] eta = new double[STEPS + 1];
    double[] slope = new double[STEPS + 1];
    double[] f = {0, 0, 1};
    for (int i = 1; i <= STEPS; i++) {
      f = advanced(f, advanced(f, f, STEP / 2), STEP);
      eta[i] = i * STEP;
      slope[i] = f[1];
    }
    double a = 1 / Math.sqrt(f[1]);
    return new BlasiusLayer(
        new Curve(eta, slope).mapX(x -> x / a).mapY(y -> a * a * y), 2 * a * a * a);
  }

  /** Steps from {@code f}, with the derivatives that hold at {@code middle}. */
  private static double[] advanced(double[] f, double[] middle, double step) {
    double[] rate = {middle[1], middle[2], -middle[0] * middle[2] / 2};
    double[] next = new double[f.length];
    Arrays.setAll(next, i -> f[i] + step * rate[i]);
    return next;
  }
}
