package dev.burnish.flow.design.search;

import java.util.Arrays;

/**
 * What is known of a problem at one point.
 *
 * @param values the objective, of order 1, and then each constraint, which holds if it is not
 *     negative
 * @param slopes the gradient of each value
 */
public record Sample(double[] x, double[] values, double[][] slopes) {
  double objective() {
    return values[0];
  }

  double violation(int constraint) {
    return Math.max(0, -values[constraint]);
  }

  /** Returns the gradient of the objective less the multiples of the constraints. */
  double[] lagrangianSlope(double[] multipliers) {
    double[] slope = slopes[0].clone();
    for (int i = 1; i < values.length; i++) {
      slope = Sums.plus(slope, -multipliers[i], slopes[i]);
    }
    return slope;
  }

  public boolean isFinite() {
    return Arrays.stream(values).allMatch(Double::isFinite)
        && Arrays.stream(slopes).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }
}
