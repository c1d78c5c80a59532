package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * What does not change about a problem's approximate Jacobian. Its arrays are shared and never
 * changed.
 *
 * @param layout the layout of the unknowns
 * @param sparsity the blocks that may be non-zero. The rows of halo vertices follow the owned ones,
 *     and hold only their ties to those; a matrix has no values in them.
 * @param strengths for each entry of the pattern, how strongly it couples its two vertices: not
 *     negative, symmetric, and zero on the diagonal
 * @param lineStarts the first vertex of each line, then the number of owned vertices. A line is a
 *     run of consecutive vertices within one part, each coupled to the next; it may be a single
 *     vertex.
 * @param elliptic whether a disturbance spreads every way, so that a linear solve gains by coarse
 *     levels
 */
@API(status = API.Status.STABLE)
public record Structure(
    Layout layout, Sparsity sparsity, float[] strengths, int[] lineStarts, boolean elliptic) {
  /** Makes that of an elliptic problem. */
  public Structure(Layout layout, Sparsity sparsity, float[] strengths, int[] lineStarts) {
    this(layout, sparsity, strengths, lineStarts, true);
  }

  /** Returns the same, for a problem whose disturbances only travel one way. */
  public Structure hyperbolic() {
    return new Structure(layout, sparsity, strengths, lineStarts, false);
  }
}
