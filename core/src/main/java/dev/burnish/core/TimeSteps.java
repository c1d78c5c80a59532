package dev.burnish.core;

import org.apiguardian.api.API;

/**
 * Equal implicit steps through time, from time 0. Immutable.
 *
 * @param order 1 for BDF1, or 2 for BDF2, whose first step is one of BDF1
 * @param size the length of a step, in the residual's unit of time
 * @param count the number of steps
 * @param cycles the most nonlinear steps in a time step, after which the next begins whatever the
 *     residual; or 0 to solve each to the stack's tolerance
 */
@API(status = API.Status.STABLE)
public record TimeSteps(int order, double size, int count, int cycles) {
  /** Checks the ranges. */
  public TimeSteps {
    if (order < 1 || order > 2 || !(size > 0 && Double.isFinite(size)) || count < 1 || cycles < 0) {
      throw new IllegalArgumentException(
          "time steps need an order of 1 or 2, a size and a count above 0, and no negative cycles");
    }
  }
}
