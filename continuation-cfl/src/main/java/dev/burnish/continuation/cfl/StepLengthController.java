package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController;

/** α above 0.75: accept, and grow. α up to 0.1, or no linear solution: reject, and cut. */
final class StepLengthController implements ContinuationController {
  private static final double LONG_STEP = 0.75;
  private static final double SHORT_STEP = 0.1;

  // Beyond these the step no longer depends on the CFL number, and the way back would be long.
  private static final double LOWEST_CFL = 1e-12;
  private static final double HIGHEST_CFL = 1e15;

  private final double growth;
  private final double cut;
  private final int patience;
  private double cfl;
  private int middlingSteps;

  StepLengthController(double initial, double growth, double cut, int patience) {
    this.cfl = initial;
    this.growth = growth;
    this.cut = cut;
    this.patience = patience;
  }

  @Override
  public double cfl() {
    return cfl;
  }

  @Override
  public boolean judge(Trial trial) {
    if (!trial.linear().succeeded() || trial.stepLength() <= SHORT_STEP) {
      change(cut);
      return false;
    }
    if (trial.stepLength() > LONG_STEP) {
      change(growth);
    } else if (++middlingSteps == patience) {
      // A lower CFL number hands the spot that holds α down to the smoother.
      change(Math.sqrt(cut));
    }
    return true;
  }

  private void change(double factor) {
    cfl = Math.max(LOWEST_CFL, Math.min(HIGHEST_CFL, cfl * factor));
    middlingSteps = 0;
  }
}
