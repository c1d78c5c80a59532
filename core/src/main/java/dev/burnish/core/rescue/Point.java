package dev.burnish.core.rescue;

import dev.burnish.spi.Residual;
import java.util.Arrays;

/** A state with its residual. Neither array changes. */
final class Point {
  final double[] w;
  final double[] r;
  private final Residual residual;

  Point(Residual residual, double[] w) {
    this.residual = residual;
    this.w = w;
    this.r = new double[w.length];
    residual.evaluate(w, r);
  }

  LinearModel linearize() {
    return new LinearModel(residual, w, r);
  }

  /** Returns the point that a share of a step leads to, within the residual's limit. */
  Point after(double share, double[] step) {
    double[] next = Arrays.stream(step).map(entry -> share * entry).toArray();
    residual.limit(w, next, Residual.Update.NEWTON_STEP);
    Arrays.setAll(next, j -> w[j] + next[j]);
    return new Point(residual, next);
  }

  boolean isFinite() {
    return Arrays.stream(w).allMatch(Double::isFinite)
        && Arrays.stream(r).allMatch(Double::isFinite);
  }

  /** Returns the weighted norm of the residual, or infinity if the state is not admissible. */
  double norm(double[] weights) {
    double norm = 0;
    for (int i = 0; i < r.length; i++) {
      norm = Math.hypot(norm, weights[i] * r[i]);
    }
    return isFinite() ? norm : Double.POSITIVE_INFINITY;
  }

  /** Returns the largest change of an unknown, over its size plus 1. */
  double distanceTo(Point other) {
    double distance = 0;
    for (int j = 0; j < w.length; j++) {
      distance = Math.max(distance, Math.abs(other.w[j] - w[j]) / (Math.abs(w[j]) + 1));
    }
    return distance;
  }
}
