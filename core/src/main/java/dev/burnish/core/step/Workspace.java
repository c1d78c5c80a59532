package dev.burnish.core.step;

import dev.burnish.spi.Layout;

/**
 * Vectors that the phases of a step use in turn, to spare memory: smoothing, the linear solve, the
 * line search and the test for round-off. None may expect to find what it left there.
 */
public record Workspace(double[] first, double[] second, double[] third) {
  /** For components that take no step. */
  public static final Workspace NONE = new Workspace(new double[0], new double[0], new double[0]);

  public static Workspace of(Layout layout) {
    return new Workspace(layout.newVector(), layout.newVector(), layout.newVector());
  }
}
