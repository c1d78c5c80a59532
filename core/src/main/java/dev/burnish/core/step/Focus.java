package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Resumable;
import java.util.Optional;

/** Finds where a slow step moves the state, if that is in few places, to solve there alone. */
public interface Focus extends Resumable {
  /** A solve of part of the problem. */
  @FunctionalInterface
  interface Part {
    /**
     * Collective. Moves a state and its residual, and returns its Krylov vectors, each counted by
     * its share of all vertices.
     */
    int solve(double[] w, double[] r);
  }

  /** Forgets earlier solves, as the residual has changed. */
  void begin();

  /**
   * Collective. Takes a step that is not yet made.
   *
   * @param r the residual before it
   */
  Optional<Part> on(ContinuationController.Trial trial, double cfl, double[] update, double[] r);
}
