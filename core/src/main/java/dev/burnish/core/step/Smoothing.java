package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Resumable;

/** How a smoother's update Δwₛ enters a Newton step, and when the smoother runs. */
public interface Smoothing extends Resumable {
  /** Starts on a new problem. */
  void begin();

  /** Notes that the state has moved. */
  void expire();

  /** Notes that the state is far from the root, whatever the CFL number says. */
  default void expectTransient() {}

  /**
   * Runs the smoother if it is due, and returns whether it ran.
   *
   * @param w the state, which may be moved
   * @param r R(w), kept up to date
   */
  boolean prepare(double[] w, double[] r, ContinuationController controller);

  /** Returns the part of Δwₛ that the step is to take as a source. */
  double[] source();

  /** Sees the step's M/Δτ. */
  default void weigh(double[] shift, double[] r, double cfl) {}

  /** What came of the offer to mend a whole step. */
  enum Mending {
    NOT_TRIED,
    FAILED,
    DONE
  }

  /** Returns whether it ever mends a step. */
  default boolean mends() {
    return false;
  }

  /**
   * Offers a whole step that the line search would shorten, to be mended in place.
   *
   * @param w the state at its end
   * @param r R(w), kept up to date
   * @param before the norm of R at its start
   */
  default Mending mend(double[] w, double[] r, double before) {
    return Mending.NOT_TRIED;
  }

  /** Sees the step's length, and whether the residual's limit has cut it anywhere. */
  default void judge(double stepLength, boolean limited) {}
}
