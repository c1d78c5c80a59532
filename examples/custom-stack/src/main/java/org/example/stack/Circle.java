package org.example.stack;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.spi.Residual;

/** Where a circle meets an exponential curve: all that a solve needs is R(w). */
final class Circle {
  private Circle() {}

  static double[] intersection() {
    Residual residual =
        Residual.of(
            2,
            (w, r) -> {
              r[0] = w[0] * w[0] + w[1] * w[1] - 4;
              r[1] = w[1] - Math.exp(w[0]);
            });
    double[] w = {1, 1};
    Outcome outcome = Stack.defaults().solve(residual, w);
    System.out.println(outcome.reason() + " at " + w[0] + ", " + w[1]);
    return w;
  }
}
