package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * Solves the linear system of a Newton step approximately. One thread at a time calls it, and it
 * may use the layout's threads. The system and the vectors belong to the caller, and are not to be
 * kept.
 */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface LinearSolver extends Resumable {
  /**
   * How a solve went.
   *
   * @param succeeded whether the solution is good enough to step along
   * @param iterations the number of products with the matrix, that is of Krylov vectors
   * @param reduction the scaled norm of b − Ax over that of b
   */
  record Result(boolean succeeded, int iterations, double reduction) {}

  /**
   * Overwrites {@code x}, whatever it holds, with an approximate solution of Ax = b, and leaves
   * {@code b} as it is. NaN is a failure to report, not to throw.
   */
  Result solve(LinearSystem system, double[] b, double[] x);
}
