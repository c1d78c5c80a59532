package dev.burnish.spi;

/**
 * A local nonlinear iteration for R(w) = 0. Its update is the source that smooths a Newton step; it
 * can also be the solver. One thread at a time calls it.
 */
@FunctionalInterface
public interface Smoother extends Resumable {
  /** Moves the state toward a solution, in place. A solution must stay where it is. */
  void smooth(double[] state);
}
