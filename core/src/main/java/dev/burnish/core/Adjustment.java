package dev.burnish.core;

import dev.burnish.spi.Step;
import org.apiguardian.api.API;

/** Steers parameters of a residual during a solve, such as an angle toward a target force. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Adjustment {
  /**
   * Sees the start and every step, on the thread that solves, before listeners and the test for
   * convergence do. What it carries from step to step is not part of a {@link Snapshot}.
   *
   * @param state the current state, which it may change during this call
   * @return whether it changed the residual or the state
   */
  boolean adjust(Step step, double[] state);

  /**
   * Returns whether the target is met. Until it is, no residual is small enough to end the solve.
   */
  default boolean isSettled() {
    return true;
  }
}
