package dev.burnish.core.step;

import java.util.function.DoubleUnaryOperator;

/** Chooses how much of a Newton step to take. */
@FunctionalInterface
public interface LineSearch {
  double SHRINK = 0.7;

  /** Shorter steps are not worth their residual evaluations: controllers reject them. */
  double SHORTEST = 0.08;

  /**
   * Returns a step length in (0, 1] that lowers the norm, or 0 if it finds none.
   *
   * @param norm the smoothed residual's norm at a step length
   * @param atZero that norm at step length 0
   */
  double stepLength(DoubleUnaryOperator norm, double atZero);

  /** Takes the first of 1, 0.7, 0.49, ... that lowers the norm. */
  static double backtrack(DoubleUnaryOperator norm, double atZero) {
    for (double alpha = 1; alpha > SHORTEST; alpha *= SHRINK) {
      if (norm.applyAsDouble(alpha) < atZero) {
        return alpha;
      }
    }
    return 0;
  }

  /** Brackets the minimum among 1, 0.7, 0.49, ..., and refines it by a parabola in the square. */
  static double minimum(DoubleUnaryOperator norm, double atZero) {
    double alpha = 1;
    double here = norm.applyAsDouble(alpha);
    // The norm falls no faster than 1 − α, so a step this good cannot be beaten by the next.
    if (here <= (1 - SHRINK) * atZero) {
      return alpha;
    }
    double longer = Double.POSITIVE_INFINITY;
    double shorter = norm.applyAsDouble(alpha * SHRINK);
    while (shorter < here || here >= atZero) {
      alpha *= SHRINK;
      if (alpha <= SHORTEST) {
        return 0;
      }
      longer = here;
      here = shorter;
      shorter = norm.applyAsDouble(alpha * SHRINK);
    }
    double right = alpha / SHRINK - alpha;
    double left = alpha * SHRINK - alpha;
    double riseRight = (longer * longer - here * here) / right;
    double riseLeft = (shorter * shorter - here * here) / left;
    double vertex = alpha + 0.5 * (riseRight * left - riseLeft * right) / (riseRight - riseLeft);
    boolean inside = vertex > alpha + left && vertex < alpha + right;
    return inside && norm.applyAsDouble(vertex) < here ? vertex : alpha;
  }
}
