package dev.burnish.core.standin;

/**
 * Copies vectors between a residual's own order of vertices and the solver's.
 *
 * @param order the own number of each of the solver's vertices
 */
public record Numbering(int[] order, int blockSize) {
  /** Fills and returns {@code into}. */
  public double[] toSolver(double[] own, double[] into) {
    for (int v = 0, i = 0; v < order.length; v++) {
      for (int k = 0; k < blockSize; k++) {
        into[i++] = own[order[v] * blockSize + k];
      }
    }
    return into;
  }

  /** Fills and returns {@code into}. */
  public double[] toOwn(double[] solvers, double[] into) {
    for (int v = 0, i = 0; v < order.length; v++) {
      for (int k = 0; k < blockSize; k++) {
        into[order[v] * blockSize + k] = solvers[i++];
      }
    }
    return into;
  }
}
