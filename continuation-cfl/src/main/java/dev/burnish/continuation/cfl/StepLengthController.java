package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Memory;

/** α above 0.75: accept, and grow. α up to 0.1, or no linear solution: reject, and cut. */
final class StepLengthController implements ContinuationController {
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
    if (Cfl.failed(trial)) {
      change(cut);
      return false;
    }
    if (Cfl.isLong(trial)) {
      change(growth);
    } else if (++middlingSteps == patience) {
      // A lower CFL number hands the spot that holds α down to the smoother.
      change(Math.sqrt(cut));
    }
    return true;
  }

  @Override
  public void startAt(double first) {
    cfl = Cfl.bounded(first);
    middlingSteps = 0;
  }

  @Override
  public void remember(Memory memory) {
    cfl = memory.keep("cfl", cfl);
    middlingSteps = memory.keep("middling_steps", middlingSteps);
  }

  private void change(double factor) {
    cfl = Cfl.bounded(cfl * factor);
    middlingSteps = 0;
  }
}
