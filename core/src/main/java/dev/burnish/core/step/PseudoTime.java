package dev.burnish.core.step;

import dev.burnish.spi.Residual;

/** Gives M/Δτ at a CFL number of 1. */
@FunctionalInterface
public interface PseudoTime {
  void diagonal(double[] state, double[] diagonal);

  /** Each unknown takes its own explicit time step. */
  static PseudoTime local(Residual residual) {
    return residual::pseudoTimeDiagonal;
  }

  /** All take the shortest, but for those without mass. */
  static PseudoTime global(Residual residual) {
    double[] mass = new Mass(residual).diagonal();
    double[] rates = residual.layout().newVector();
    return (state, diagonal) -> {
      residual.pseudoTimeDiagonal(state, diagonal);
      for (int i = 0; i < rates.length; i++) {
        rates[i] = mass[i] > 0 ? diagonal[i] / mass[i] : 0;
      }
      double fastest = residual.layout().largest(rates).magnitude();
      for (int i = 0; i < rates.length; i++) {
        diagonal[i] = rates[i] > 0 ? fastest * mass[i] : diagonal[i];
      }
    };
  }
}
