package dev.burnish.core.adjoint;

import java.util.Arrays;

/**
 * Chooses the pseudo-time term of the preconditioner, and the length of a cycle. With too small a
 * term, the factors of a separated flow's matrix can be unstable; with too large a one, slow modes
 * are left to the Krylov method. So each cycle takes the term that did best when last tried.
 */
final class Shifts {
  private static final double[] CFL = {1e6, 1e3, 100, 10};

  /** The orders for each vector that are hoped of a term which has not been tried. */
  private static final double HOPED = 0.02;

  /** Below this many, longer cycles are worth their memory. */
  private static final double SLOW = 0.04;

  private static final double IDLE = 0.0005;
  private static final int TRIAL_CYCLE = 20;
  private static final int USUAL_CYCLE = 35;
  private static final int LONG_CYCLE = 100;

  private final double[] rates = new double[CFL.length];
  private final boolean[] tried = new boolean[CFL.length];
  private int chosen;
  private int idleCycles;

  Shifts() {
    Arrays.fill(rates, HOPED);
  }

  /** What was learnt with one right side holds for the next. */
  void begin() {
    idleCycles = 0;
  }

  double cfl() {
    return CFL[chosen];
  }

  int vectors() {
    if (!tried[chosen]) {
      return TRIAL_CYCLE;
    }
    return rates[chosen] < SLOW ? LONG_CYCLE : USUAL_CYCLE;
  }

  void judge(double orders, int vectors) {
    tried[chosen] = true;
    rates[chosen] = orders / vectors;
    idleCycles = rates[chosen] > IDLE ? 0 : idleCycles + 1;
    for (int k = 0; k < CFL.length; k++) {
      chosen = rates[k] > rates[chosen] ? k : chosen;
    }
  }

  /** Returns whether all terms have had their chance since the last cycle that gained anything. */
  boolean areSpent() {
    return idleCycles > CFL.length + 1;
  }
}
