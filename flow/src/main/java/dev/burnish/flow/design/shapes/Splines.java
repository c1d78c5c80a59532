package dev.burnish.flow.design.shapes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Cubic B-splines on [0, 1]. They are positive and sum to 1; at each end only one is not zero. */
final class Splines {
  private static final int DEGREE = 3;

  private final double[] knots;

  /** Takes the map from evenly spaced knots to those that are wanted. */
  Splines(int count, DoubleUnaryOperator spacing) {
    knots = new double[count + DEGREE + 1];
    Arrays.setAll(
        knots, i -> i <= DEGREE ? 0 : i >= count ? 1 : spacing.applyAsDouble(share(i, count)));
  }

  private static double share(int knot, int count) {
    return (knot - DEGREE) / (double) (count - DEGREE);
  }

  int count() {
    return knots.length - DEGREE - 1;
  }

  /** Returns the value of each, by Cox and de Boor's recursion. Past an end, that end's hold. */
  double[] at(double position) {
    double t = Math.max(0, Math.min(1, position));
    int span = DEGREE;
    while (span < count() - 1 && t >= knots[span + 1]) {
      span++;
    }
    double[] values = new double[count()];
    values[span] = 1;
    for (int degree = 1; degree <= DEGREE; degree++) {
      for (int i = span - degree + 1; i <= span; i++) {
        double rising = (t - knots[i]) / (knots[i + degree] - knots[i]);
        values[i - 1] += (1 - rising) * values[i];
        values[i] *= rising;
      }
    }
    return values;
  }
}
