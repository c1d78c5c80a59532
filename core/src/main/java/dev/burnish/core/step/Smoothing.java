package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Resumable;

/** How a smoother's update Δwₛ enters a Newton step, and when the smoother runs. */
public interface Smoothing extends Resumable {
  /** Starts on a new problem. */
  void begin();

  /** Notes that the state has moved. */
  void expire();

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

  /** Sees the step's length, and whether the residual's limit has cut it anywhere. */
  default void judge(double stepLength, boolean limited) {}
}
