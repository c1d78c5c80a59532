package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A local nonlinear iteration for R(w) = 0. Its update is the source that smooths a Newton step; it
 * can also be the solver, or work on a level of multigrid. One thread at a time calls it, and it
 * may use the layout's threads.
 *
 * <p>A call need not start where the last one ended, and the residual may have changed in between.
 */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Smoother extends Resumable {
  /**
   * Moves the state toward a solution, in place, and passes each change through {@link
   * Residual#limit}. A solution must stay where it is. If it blows up or is given NaN, it returns
   * all the same and works again at the next call.
   *
   * @param state belongs to the caller, and is not to be kept
   */
  void smooth(double[] state);

  /**
   * Does the same briefly, for a state that is good but for a few spots where a long Newton step
   * has overshot. The default makes a whole call.
   */
  default void mend(double[] state) {
    smooth(state);
  }
}
