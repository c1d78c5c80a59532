package dev.burnish.spi;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apiguardian.api.API;

/**
 * A nonlinear system R(w) = 0, in units of its own, with the sign that makes M dw/dτ + R(w) = 0
 * stable. The sign does not matter in a steady solve if it offers no {@link #pseudoTimeDiagonal}.
 *
 * <p>Only {@link #layout} and {@link #evaluate} are required. The other methods have a neutral
 * default, or throw {@link NotOfferedException}, and then a solve supplies the stand-in that they
 * describe. So the residual that a component is given offers everything. Stand-ins by differences
 * work best where the unknowns are not far below 1.
 *
 * <p>Vectors belong to the caller, who keeps inputs and outputs apart; a residual changes only
 * those that a method says it does. One thread at a time calls it, and it may use the layout's
 * threads. Its results depend on its arguments and its time alone, not on earlier calls.
 */
@API(status = API.Status.STABLE)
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

  /**
   * Returns the residual that a function computes, for solves on one thread each. Several may run
   * at once if the function allows that.
   *
   * @param function takes w, which it leaves as it is, and writes R(w) into an array of zeros
   */
  static Residual of(int unknowns, BiConsumer<double[], double[]> function) {
    return new FunctionResidual(unknowns, 1, null, function);
  }

  /**
   * The same, with a pattern that says which vertices' equations depend on which vertices.
   *
   * @param blockSize the unknowns of a vertex; unknown k of vertex v is at v × blockSize + k
   */
  static Residual of(Sparsity pattern, int blockSize, BiConsumer<double[], double[]> function) {
    return new FunctionResidual(pattern.rows(), blockSize, pattern, function);
  }

  /** Returns the layout of states and residuals. */
  Layout layout();

  /** Overwrites {@code residual} with R(state); it may hold NaN if the state is not admissible. */
  void evaluate(double[] state, double[] residual);

  /**
   * Returns a new array with an admissible state, for callers that have none of their own. The
   * default is zero.
   */
  default double[] initialState() {
    return layout().newVector();
  }

  /**
   * Returns the exact product with J = ∂R/∂w at a state, which the caller leaves unchanged while it
   * uses the product. It stays valid until this residual is given a different state. The stand-in
   * is a finite difference.
   */
  default Operator linearize(double[] state) {
    throw new NotOfferedException("Jacobian-vector product");
  }

  /**
   * Returns the exact product with the transpose of J, for adjoints, on the terms of {@link
   * #linearize}. The stand-in stores J, from products or central differences along the {@link
   * #sparsity}.
   */
  default Operator linearizeTransposed(double[] state) {
    throw new NotOfferedException("transposed Jacobian-vector product");
  }

  /**
   * Returns which vertices are coupled. The default is the pattern of the {@link #structure}. The
   * stand-in changes each unknown in turn, up to 20,000 of them; for more, or a large dense
   * Jacobian, it leaves the solve without a preconditioner.
   */
  default Sparsity sparsity() {
    return structure().sparsity();
  }

  /**
   * Returns the pattern, strengths and lines of the approximate Jacobian. The stand-in takes
   * strengths from J at the start and renumbers the vertices along its lines. Components then see
   * the new numbers, while callers, listeners and this residual keep their own.
   */
  default Structure structure() {
    throw new NotOfferedException("sparsity pattern");
  }

  /**
   * Overwrites a matrix of this residual's {@link #structure} with an approximation of J. The
   * stand-in takes finite differences, of many uncoupled vertices at once.
   */
  default void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    throw new NotOfferedException("approximate Jacobian");
  }

  /**
   * Returns a matrix to assemble into. The smoother and the linear solver of a stack may be given
   * the same one, to spare memory, so its values last only for one call of either.
   */
  default BlockMatrix workMatrix() {
    return new BlockMatrix(structure());
  }

  /**
   * Overwrites {@code diagonal} with M/Δτ at a CFL number of 1, that is with each unknown's mass
   * over its explicit time step; zero suits an algebraic equation. The stand-in comes from the
   * diagonal of the approximate Jacobian, and is zero where that of {@link #applyMass} is.
   */
  default void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    throw new NotOfferedException("pseudo-time diagonal");
  }

  /**
   * Raises entries of M/Δτ, at the step's CFL number, where so long a time step would be unsafe.
   * What it adds must vanish with the residual, which is R(state). The default changes nothing.
   */
  default void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {}

  /**
   * Returns positive factors that make the equations comparable. Every norm of the residual is
   * taken after multiplying by them. Nobody changes the array, and the default is 1.
   */
  default double[] equationScales() {
    double[] ones = layout().newVector();
    Arrays.fill(ones, 1);
    return ones;
  }

  /**
   * Returns whether a fall of the scaled norm by the tolerance is proof enough of a root. That
   * needs scales that make all equations comparable, and a start whose residual is of the problem's
   * own size, as a flow's freestream is. The default is false: each equation is then tested too.
   */
  default boolean isJudgedByNormAlone() {
    return false;
  }

  /**
   * Shortens an update in place, vertex by vertex, so that every point between the state and the
   * state plus the update is admissible. Small updates must pass unchanged. The default changes
   * nothing. If the residual offers no structure, smoothers are also kept from moving an unknown by
   * more than about half the largest of its kind.
   *
   * @return the number of vertices whose update was shortened, on all ranks together
   */
  default long limit(double[] state, double[] update, Update kind) {
    return 0;
  }

  /**
   * Returns a cheaper residual on a coarse level, for nonlinear multigrid. At the mean of each
   * agglomerate's states it should respond to a smooth change as the sum of their residuals does.
   * It follows this residual through time. The stand-in is that very sum, and so is no cheaper.
   */
  default Residual coarsen(Agglomeration agglomeration) {
    throw new NotOfferedException("coarse version of itself");
  }

  /**
   * Returns the same equations for some of this rank's vertices alone, so that a solve can work
   * where the state moves most, if it {@link #isJudgedByNormAlone}. The result has a {@link
   * #structure} and a {@link Layout#local} layout. An equation near the cut may give any value, as
   * the solve holds every vertex whose equations differ from this residual's. The default offers
   * nothing.
   *
   * @param vertices owned ones, ascending, in whole lines; they are the result's, in this order
   */
  default Optional<Residual> within(int[] vertices) {
    return Optional.empty();
  }

  /**
   * Sets y = M x, where M dw/dt + R(w) = 0 in true time. M is constant, couples the unknowns of one
   * vertex only, and its rows are zero for algebraic equations. The default is the identity.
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
