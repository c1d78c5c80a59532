package org.example.stack;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.spi.Residual;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows the solutions of the Bratu problem toward its turning point. There λ is a parabola in the
 * centre's value, so each three solutions say where its top is, and the next goes part of the way.
 */
final class TurningPoint {
  private static final double SHARE_OF_THE_WAY = 0.7;
  private static final double NEAR_ENOUGH = 1e-5;

  private record Point(double centre, double lambda) {}

  private TurningPoint() {}

  static double of(Stack stack, int dimension, int points) {
    List<Point> branch = new ArrayList<>();
    double[] u = new Bratu(dimension, points, 0).residual().initialState();
    double lambda = 1;
    while (true) {
      Residual residual = new Bratu(dimension, points, lambda).residual();
      Outcome outcome = stack.solve(residual, u);
      if (!outcome.converged()) {
        throw new IllegalStateException("at lambda = " + lambda + ": " + outcome);
      }
      branch.add(0, new Point(u[u.length / 2], lambda));
      if (branch.size() < 3) {
        lambda++;
        continue;
      }
      double top = top(branch.get(0), branch.get(1), branch.get(2));
      if (top - lambda < NEAR_ENOUGH) {
        return top;
      }
      lambda += SHARE_OF_THE_WAY * (top - lambda);
    }
  }

  private static double top(Point a, Point b, Point c) {
    double slopeAb = (a.lambda - b.lambda) / (a.centre - b.centre);
    double slopeBc = (b.lambda - c.lambda) / (b.centre - c.centre);
    double curvature = (slopeAb - slopeBc) / (a.centre - c.centre);
    double slopeAtA = slopeAb + curvature * (a.centre - b.centre);
    return a.lambda - slopeAtA * slopeAtA / (4 * curvature);
  }
}
