package dev.burnish.core.step;

import dev.burnish.spi.Resumable;

/** One way of stepping toward a solution. */
public interface Iteration extends Resumable {
  /** What kept a step from being a full, undamped one. */
  enum Limiter {
    NOTHING("nothing: full steps were taken, and did not lower the residual enough"),
    LINEAR_SOLVER("the linear solver, which did not reach its tolerance"),
    LINE_SEARCH("the line search, which found only short steps"),
    ADMISSIBILITY("the local limit that keeps the state admissible"),
    SMOOTHER("the smoother, whose update was not finite");

    public final String words;

    Limiter(String words) {
      this.words = words;
    }
  }

  /** What a step did. */
  record Report(
      double cfl, double stepLength, boolean accepted, int krylovVectors, Limiter limiter) {}

  /** Forgets what it knew of the last state, as the residual has changed. */
  default void begin() {}

  /**
   * Notes that something else has moved the state or the residual.
   *
   * @param violently whether that leaves much of a transient to be done
   */
  default void disturb(boolean violently) {}

  /** Sets the CFL number of the next step, if it has one. */
  default void startAt(double cfl) {}

  /** Returns the number of steps without a new lowest residual that count as a stall. */
  int patience();

  /**
   * Tries one step.
   *
   * @param w the state, moved in place by a smoother that goes ahead and by an accepted step
   * @param r R(w), kept up to date
   */
  Report advance(double[] w, double[] r);
}
