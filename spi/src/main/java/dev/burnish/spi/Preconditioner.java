package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * An approximate inverse of a stored matrix, which {@link #apply} applies once it has been
 * factored. One thread at a time calls it, and it may use the layout's threads. It changes neither
 * the matrix nor its input.
 */
@API(status = API.Status.STABLE)
public interface Preconditioner extends Operator, Resumable {
  /** Returns the kind of matrix on which it works best inside a Krylov method. */
  Approximation approximation();

  /**
   * Prepares to invert a matrix, which the caller keeps unchanged until the next call. If the
   * matrix is singular, applying the result may give NaN.
   */
  void factor(BlockMatrix matrix);
}
