package dev.burnish.spi;

/** Chooses the CFL number of each Newton step, and whether to keep the step. */
public interface ContinuationController extends Resumable {
  /**
   * A step that has been computed and not yet taken.
   *
   * @param linear how its linear solve went
   * @param stepLength the line search's α; zero if it found no descent or did not run
   * @param residualRatio ‖R‖ after the step over ‖R‖ before it
   */
  record Trial(LinearSolver.Result linear, double stepLength, double residualRatio) {}

  /** Returns the CFL number for the next step, which is positive. */
  double cfl();

  /** Adapts the CFL number to a trial, and returns whether to accept it. */
  boolean judge(Trial trial);

  /** Takes the CFL number that a caller wants for the next step. The default ignores it. */
  default void startAt(double cfl) {}
}
