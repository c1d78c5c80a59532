package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;

/**
 * The factors of one part's rows. A solve uses two work vectors: x at vertex 0, and y one layout
 * further on.
 */
interface Factors {
  void factor(BlockMatrix matrix);

  /**
   * Solves for x on vertices that no kept block ties to others, from a right side in y, which it
   * overwrites.
   */
  void solve(float[] work, int first, int end);
}
