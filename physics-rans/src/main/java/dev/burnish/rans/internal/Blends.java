package dev.burnish.rans.internal;

import dev.burnish.spi.Approximation;

/**
 * The Blend record of each stored Jacobian: the upwind weight and the acoustic and convective
 * floors off lines, the same on calm lines, the coupling, and the production.
 */
final class Blends {
  /** With less upwinding, small cases gain a tenth, but ILU fails on large, stretched grids. */
  private static final double[] CLOSE = {0.25, 0.2, 0.1, 0.125, 0.2, 0.1, 1, 1};

  private static final double[] DOMINANT = {0.5, 0.2, 0.1, 0.5, 0.2, 0.1, 0, 0};
  private static final double[] DOMINANT_OFF_LINES = {0.5, 0.2, 0.1, 0.25, 0.2, 0.1, 0, 0};
  private static final double[] DAMPED = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0, 0};

  /** On a line, about what the kink gives a sawtooth. With less of any, RK diverges. */
  private static final double[] DAMPED_OFF_LINES = {0.45, 0.3, 0.35, 0.08, 0.2, 0.1, 1, 0};

  /** An agglomerated grid is fully upwind itself. */
  private static final double[] COARSE_DAMPED_OFF_LINES = {0.5, 0.3, 0.3, 0.5, 0.2, 0.1, 0, 0};

  private Blends() {}

  /** Takes the number of agglomerations between the mesh and the grid. */
  static double[] of(Approximation purpose, int level) {
    return switch (purpose) {
      case CLOSE -> level == 0 ? CLOSE : DOMINANT;
      case DOMINANT -> DOMINANT;
      case DOMINANT_OFF_LINES -> level == 0 ? DOMINANT_OFF_LINES : DOMINANT;
      case DAMPED -> DAMPED;
      case DAMPED_OFF_LINES -> level == 0 ? DAMPED_OFF_LINES : COARSE_DAMPED_OFF_LINES;
    };
  }
}
