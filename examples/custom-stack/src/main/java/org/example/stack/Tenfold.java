package org.example.stack;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Memory;

/** A bold controller: ten times the CFL number after a full step, a tenth after a failed one. */
final class Tenfold implements ContinuationController {
  private double cfl = 1;

  @Override
  public double cfl() {
    return cfl;
  }

  @Override
  public boolean judge(Trial trial) {
    cfl *= trial.stepLength() == 1 ? 10 : trial.stepLength() > 0.1 ? 1 : 0.1;
    return trial.stepLength() > 0.1;
  }

  @Override
  public void remember(Memory memory) {
    cfl = memory.keep("cfl", cfl);
  }
}
