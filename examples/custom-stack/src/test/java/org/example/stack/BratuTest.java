package org.example.stack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.burnish.core.Stack;
import dev.burnish.spi.Residual;
import org.junit.jupiter.api.Test;

class BratuTest {
  private static final Stack DEFAULTS = Stack.defaults();

  private static double error(Bratu bratu) {
    double[] u = new double[bratu.points()];
    assertTrue(DEFAULTS.solve(bratu.residual(), u).converged());
    double largest = 0;
    for (int v = 0; v < u.length; v++) {
      largest = Math.max(largest, Math.abs(u[v] - bratu.exact((v + 1.0) / (u.length + 1))));
    }
    return largest;
  }

  @Test
  void nearItsTurningPointTheIntervalHasTheKnownSolutionToSecondOrder() {
    double coarse = error(new Bratu(1, 499, 3.5));
    double fine = error(new Bratu(1, 999, 3.5));
    assertEquals(0, fine, 1e-5);
    assertEquals(4, coarse / fine, 0.05);
  }

  @Test
  void theTurningPointsAreTheKnownOnes() {
    assertEquals(3.51383, TurningPoint.of(DEFAULTS, 1, 999), 1e-5);
    assertEquals(6.808, TurningPoint.of(DEFAULTS, 2, 63), 5e-4);
  }

  @Test
  void fromZeroItConvergesJustBeforeTheTurningPointAndNotBeyond() {
    Residual before = new Bratu(2, 31, 6.8).residual();
    assertTrue(DEFAULTS.solve(before, before.initialState()).converged());
    Residual beyond = new Bratu(2, 31, 6.81).residual();
    assertFalse(DEFAULTS.solve(beyond, beyond.initialState()).converged());
  }
}
