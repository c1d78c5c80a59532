package dev.burnish.spi;

import org.apiguardian.api.API;

/** Watches a solve, on the thread that runs it. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface StepListener {
  /**
   * Sees the start and every step.
   *
   * @param state the current state, to be read during this call only
   * @return whether the solve should go on
   */
  boolean onStep(Step step, double[] state);
}
