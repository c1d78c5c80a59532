package org.example.stack;

import dev.burnish.spi.Residual;

/**
 * −Δu = λ exp(u) on the unit interval or square, with u = 0 on the boundary. It has no solution
 * beyond a turning point in λ.
 *
 * @param points the interior points along a side; odd, so that one is the centre
 */
record Bratu(int dimension, int points, double lambda) {
  Residual residual() {
    return Residual.of(Grid.pattern(points, dimension == 1 ? 1 : points), 1, this::evaluate);
  }

  private void evaluate(double[] u, double[] r) {
    double h = 1.0 / (points + 1);
    for (int v = 0; v < u.length; v++) {
      double west = v % points > 0 ? u[v - 1] : 0;
      double east = v % points < points - 1 ? u[v + 1] : 0;
      double south = v >= points ? u[v - points] : 0;
      double north = v + points < u.length ? u[v + points] : 0;
      r[v] = (2 * dimension * u[v] - west - east - south - north) / (h * h);
      r[v] -= lambda * Math.exp(u[v]);
    }
  }

  /** Returns the lower of the two exact solutions on the interval. */
  double exact(double x) {
    double theta = 0;
    for (int k = 0; k < 10_000; k++) {
      theta = Math.sqrt(2 * lambda) * Math.cosh(theta / 4);
    }
    return -2 * Math.log(Math.cosh((x - 0.5) * theta / 2) / Math.cosh(theta / 4));
  }
}
