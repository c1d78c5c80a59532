package dev.burnish.core;

import dev.burnish.spi.Memory;
import dev.burnish.spi.StepListener;

/** One solve of R(w) = 0. */
record Steady(StepLoop loop) implements SolveDriver {
  @Override
  public void start(double[] w, double reference, StepListener listener) {
    loop.start(w, 0, reference, listener);
  }

  @Override
  public void resume(double[] w) {
    loop.resume(w);
  }

  @Override
  public Outcome finish(double[] w, StepListener listener) {
    return loop.finish(w, 0, 0, listener);
  }

  @Override
  public void remember(Memory memory) {
    loop.remember(memory);
  }
}
