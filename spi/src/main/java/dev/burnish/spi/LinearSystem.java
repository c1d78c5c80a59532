package dev.burnish.spi;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The matrix M/Δτ + J of one Newton step, with J = ∂R/∂w, in the residual's own units: {@link
 * #apply} is not scaled. For an adjoint it is the transpose. It is valid during one linear solve,
 * on that thread.
 */
@API(status = API.Status.STABLE)
public interface LinearSystem extends Operator {
  /**
   * When to stop.
   *
   * @param reduction as a share of the right side's scaled norm
   * @param mostVectors the most products with the matrix
   */
  record Goal(double reduction, int mostVectors) {}

  /**
   * Returns the factors by which rows are multiplied before any norm is taken. The array is shared,
   * and never changed.
   */
  double[] scales();

  /**
   * Returns how far to solve, if the caller wants more than a Newton step needs, as an adjoint
   * does. A solver that takes no notice is simply called more often.
   */
  default Optional<Goal> goal() {
    return Optional.empty();
  }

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
