package dev.burnish.core;

import org.apiguardian.api.API;

/** Sees each time step that was completed, on the thread that solves. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface TimeStepListener {
  /**
   * Sees the end of a time step.
   *
   * @param number counts from 1
   * @param outcome of this time step alone
   * @param state the state at its end, to be read during this call only
   */
  void onTimeStep(int number, Outcome outcome, double[] state);
}
