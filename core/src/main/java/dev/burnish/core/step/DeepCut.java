package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;

/**
 * Lowers the CFL number further after a rejected step. Where J is all but singular, a tenth of a
 * huge CFL number would only give the same step again, for as many vectors.
 */
public record DeepCut(boolean wanted) {
  /** The pseudo-time term is to hold the next step to about this share of the rejected one. */
  private static final double SHARE_OF_REJECTED = 0.03;

  /** The controller alone lowers the CFL number further. */
  private static final double LEAST_CFL = 1000;

  void apply(
      ContinuationController controller, PseudoTimeSystem system, double[] update, double[] r) {
    if (wanted) {
      double felt = Math.max(LEAST_CFL, SHARE_OF_REJECTED * system.balancingCfl(update, r));
      if (felt < controller.cfl()) {
        controller.startAt(felt);
      }
    }
  }
}
