package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * Chooses the CFL number of each Newton step, and whether to keep the step. The CFL number is the
 * pseudo-time step over the explicit one of {@link Residual#pseudoTimeDiagonal}; a large one gives
 * Newton's method. One thread at a time calls it.
 */
@API(status = API.Status.STABLE)
public interface ContinuationController extends Resumable {
  /**
   * A step that has been computed and not yet taken.
   *
   * @param linear how its linear solve went
   * @param stepLength the line search's α, the share of the step that is to be taken; zero if it
   *     found no descent or did not run
   * @param residualRatio ‖R‖ after the step over ‖R‖ before it
   */
  record Trial(LinearSolver.Result linear, double stepLength, double residualRatio) {}

  /** Returns the CFL number for the next step, which is positive. */
  double cfl();

  /**
   * Adapts the CFL number to a trial, and returns whether to accept it. It rejects a step length of
   * 0, and lowers the CFL number whenever it rejects.
   */
  boolean judge(Trial trial);

  /** Takes the CFL number that a caller wants for the next step. The default ignores it. */
  default void startAt(double cfl) {}
}
