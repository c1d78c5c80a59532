package dev.burnish.core.step;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Breaks the cycle in which Newton's steps jump to and fro across a root, where the residual is
 * shaped like an S. Each lowers the norm a little, so backtracking takes them all whole.
 *
 * @param leastCfl below this CFL number no step is shortened
 */
public record Overshoot(double leastCfl) {
  /** At lower CFL numbers steps follow the transient, and cuts can slow a separated flow badly. */
  public static final Overshoot SHORTENED = new Overshoot(1000);

  public static final Overshoot IGNORED = new Overshoot(Double.POSITIVE_INFINITY);

  /** A step that leaves at most this share of the norm is good as it is. */
  private static final double GOOD = 0.5;

  /** The shorter step must leave less than this share of what the whole one does. */
  private static final double WORTHWHILE = 0.7;

  /**
   * Returns 1, or the secant's step length if the whole step turns the residual round and that one
   * is clearly better.
   *
   * @param norm the smoothed residual's norm at a step length
   * @param atZero that norm at step length 0
   * @param product the inner product of the smoothed residuals at 0 and at 1
   */
  public double stepLength(
      double cfl, DoubleUnaryOperator norm, double atZero, DoubleSupplier product) {
    double atOne = cfl < leastCfl ? 0 : norm.applyAsDouble(1);
    double shared = atOne > GOOD * atZero ? product.getAsDouble() : 0;
    if (shared >= 0) {
      return 1;
    }
    double fall = atZero * atZero - shared;
    double alpha = fall / (fall + atOne * atOne - shared);
    double foreseen = Math.sqrt(Math.max(0, atZero * atZero - alpha * fall));
    double bound = WORTHWHILE * atOne;
    return foreseen < bound && norm.applyAsDouble(alpha) < bound ? alpha : 1;
  }
}
