package dev.burnish.core.step;

import dev.burnish.spi.Layout;
import java.util.function.DoubleUnaryOperator;

/**
 * Speeds up a state that drifts, as while a separation grows. The residual must then rise on the
 * way to the root, so a line search takes only slivers of steps that all point one way. Only
 * windows follow a drift: a whole flow may overshoot to another root.
 */
public final class Drift {
  /** The cosine between two steps that point one way. */
  private static final double ALIGNED = 0.8;

  /** Two steps that leave more than these shares of the residual are not converging. */
  private static final double IDLE_BEFORE = 0.4;

  private static final double IDLE_NOW = 0.6;

  /** A whole step that leaves less is converging, if slowly, and a longer one would overshoot. */
  private static final double IDLE_IF_WHOLE = 0.9;

  /** Below this CFL number, steps point one way only because they are short. */
  private static final double LEAST_CFL = 100;

  private static final double LONGEST = 4;
  private static final double MOST_RISE = 3;

  /** The factor on the line search's length that is worth a rise of the residual. */
  private static final double WORTHWHILE = 1.2;

  /** A stride that is shorter than a whole step lowers the CFL number by no more than this. */
  private static final double LEAST_CUT = 0.3;

  private final Layout layout;
  private final boolean followed;
  private final double[] lastUpdate;
  private double lastRatio;

  public Drift(Layout layout, boolean followed) {
    this.layout = layout;
    this.followed = followed;
    lastUpdate = followed ? layout.newVector() : new double[0];
  }

  /** Returns whether a step leaves much of the residual, and not for want of a long time step. */
  public static boolean isSlow(double cfl, double alpha, double ratio) {
    return cfl >= LEAST_CFL && ratio > (alpha < 1 ? IDLE_NOW : IDLE_IF_WHOLE);
  }

  static double cflAfter(double stride, double cfl) {
    return cfl * Math.max(LEAST_CUT, Math.min(1, stride));
  }

  /** Notes a step that was taken, and the share of the residual that it left. */
  void note(double[] update, double ratio) {
    if (followed) {
      layout.copy(update, lastUpdate);
      lastRatio = ratio;
    }
  }

  /**
   * Returns a longer step than the line search's, or 0 if the state does not drift.
   *
   * @param ratioAt gives the share of the residual that a step of some length leaves
   */
  double stride(
      double[] update, double cfl, double alpha, double ratio, DoubleUnaryOperator ratioAt) {
    if (lastRatio > IDLE_BEFORE && isSlow(cfl, alpha, ratio) && isAligned(update)) {
      double shortest = Math.max(WORTHWHILE * alpha, 0.1);
      for (double length = LONGEST; length > shortest; length *= LineSearch.SHRINK) {
        if (ratioAt.applyAsDouble(length) < MOST_RISE) {
          return length;
        }
      }
    }
    return 0;
  }

  private boolean isAligned(double[] update) {
    int n = layout.blockSize();
    double[] products = new double[3];
    layout.sum(
        (from, to, sums) -> {
          for (int i = from * n; i < to * n; i++) {
            sums[0] += update[i] * lastUpdate[i];
            sums[1] += update[i] * update[i];
            sums[2] += lastUpdate[i] * lastUpdate[i];
          }
        },
        products,
        products.length);
    return products[0] > ALIGNED * Math.sqrt(products[1] * products[2]);
  }
}
