package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * The matrix M/Δτ + J of one Newton step, with J = ∂R/∂w, in the residual's own units: {@link
 * #apply} is not scaled. It is valid during one linear solve, on that thread.
 */
@API(status = API.Status.STABLE)
public interface LinearSystem extends Operator {
  /**
   * Returns the factors by which rows are multiplied before any norm is taken. The array is shared,
   * and never changed.
   */
  double[] scales();

  /**
   * Assembles a stored approximation of this matrix, which the caller only reads, and which is
   * valid until the next call.
   */
  BlockMatrix approximate(Approximation purpose);

  /**
   * Makes a preconditioner ready for this matrix. It is factored anew, unless the matrix has hardly
   * changed since this was last done for it.
   */
  default void precondition(Preconditioner preconditioner) {
    preconditioner.factor(approximate(preconditioner.approximation()));
  }
}
