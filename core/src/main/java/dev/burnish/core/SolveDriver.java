package dev.burnish.core;

import dev.burnish.spi.Resumable;
import dev.burnish.spi.StepListener;

/** Runs the step loop: once for a steady solve, or once for each time step. */
interface SolveDriver extends Resumable {
  /** Takes the norm that the tolerance is a share of, or 0 for that of the starting state. */
  void start(double[] w, double reference, StepListener listener);

  /** Takes up where a restored snapshot left off. */
  void resume(double[] w);

  Outcome finish(double[] w, StepListener listener);
}
