package dev.burnish.spi;

import java.util.Arrays;

/**
 * A nonlinear system R(w) = 0, with the sign that makes M dw/dτ + R(w) = 0 stable.
 *
 * <p>Only {@link #layout} and {@link #evaluate} are required; the rest is what solvers may ask for.
 * Vectors belong to the caller. One thread at a time calls a residual, which may use the layout's
 * threads itself.
 */
public interface Residual {
  /** Who proposes an update. */
  enum Update {
    /** A Newton step, which a line search will check. */
    NEWTON_STEP,
    /** A stage of a smoother, which nothing will check. */
    SMOOTHER_STAGE,
    /**
     * A correction from a coarse level. It knows nothing of conditions that hold at single
     * vertices, so the limit may also take out what would break those, however small.
     */
    COARSE_CORRECTION
  }

  /** Returns the layout of states and residuals. */
  Layout layout();

  /** Overwrites {@code residual} with R(state); it may hold NaN if the state is not admissible. */
  void evaluate(double[] state, double[] residual);

  /**
   * Returns the exact product with J = ∂R/∂w at a state. It stays valid until this residual is
   * given a different state.
   */
  default Operator linearize(double[] state) {
    throw new BadInputException(
        "the residual offers no Jacobian-vector product, which a Newton step needs");
  }

  /** Returns the pattern and lines of the approximate Jacobian. */
  default Structure structure() {
    throw new BadInputException(
        "the residual offers no sparsity pattern, which preconditioners need");
  }

  /** Overwrites a matrix of this residual's {@link #structure} with an approximation of J. */
  default void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    throw new BadInputException(
        "the residual offers no approximate Jacobian, which preconditioners need");
  }

  /**
   * Overwrites {@code diagonal} with M/Δτ at a CFL number of 1, that is with each unknown's mass
   * over its explicit time step; zero suits an algebraic equation. The default is 1.
   */
  default void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    Arrays.fill(diagonal, 1);
  }

  /**
   * Raises entries of M/Δτ, at the step's CFL number, where so long a time step would be unsafe.
   * What it adds must vanish with the residual, which is R(state). The default changes nothing.
   */
  default void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {}

  /**
   * Returns positive factors that make the equations comparable. Every norm of the residual is
   * taken after multiplying by them. They never change, and the default is 1.
   */
  default double[] equationScales() {
    double[] ones = layout().newVector();
    Arrays.fill(ones, 1);
    return ones;
  }

  /**
   * Shortens an update, vertex by vertex, so that every point between the state and the state plus
   * the update is admissible. Small updates must pass unchanged. The default changes nothing.
   *
   * @return the number of vertices whose update was shortened
   */
  default long limit(double[] state, double[] update, Update kind) {
    return 0;
  }

  /**
   * Returns a cheaper residual on a coarse level, for nonlinear multigrid. At the mean of each
   * agglomerate's states it should respond to a smooth change as the sum of their residuals does.
   * It follows this residual through time.
   */
  default Residual coarsen(Agglomeration agglomeration) {
    throw new BadInputException(
        "the residual offers no coarse version of itself, which nonlinear multigrid needs");
  }

  /**
   * Sets y = M x, where M dw/dt + R(w) = 0 in true time. M couples the unknowns of one vertex only,
   * and its rows are zero for algebraic equations. The default is the identity.
   */
  default void applyMass(double[] x, double[] y) {
    System.arraycopy(x, 0, y, 0, x.length);
  }

  /**
   * Sets the true time, which starts at 0. The default suits equations that do not depend on it.
   *
   * @param states a residual whose unknowns are measured in moving axes rewrites these, in place,
   *     so that they mean in the new axes what they meant in the old
   */
  default void moveTo(double time, double[]... states) {}
}
