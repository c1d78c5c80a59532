package dev.burnish.continuation.cfl;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Memory;

/** CFL × (‖R‖ before / ‖R‖ after)ᵖ after a step; a short or failed one is rejected, and cuts it. */
final class SerController implements ContinuationController {
  record Law(double exponent, double growth, double mostGrowth, double cut) {}

  private final Law law;
  private double cfl;

  SerController(double initial, Law law) {
    this.cfl = initial;
    this.law = law;
  }

  @Override
  public double cfl() {
    return cfl;
  }

  @Override
  public boolean judge(Trial trial) {
    if (Cfl.failed(trial)) {
      cfl = Cfl.bounded(cfl * law.cut());
      return false;
    }
    double fall = StrictMath.pow(trial.residualRatio(), -law.exponent());
    double factor = Cfl.isLong(trial) ? law.growth() * fall : fall;
    cfl = Cfl.bounded(cfl * Math.max(law.cut(), Math.min(law.mostGrowth(), factor)));
    return true;
  }

  @Override
  public void startAt(double first) {
    cfl = Cfl.bounded(first);
  }

  @Override
  public void remember(Memory memory) {
    cfl = memory.keep("cfl", cfl);
  }
}
