package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Sparsity;

/**
 * Compressed rows of blocks. Column c of entry e starts at {@code e * step + c * pitch}, and there
 * is room to load a whole vector from the last.
 */
record BlockRows(int[] starts, int[] columns, float[] values, int step, int pitch) {
  private static final int FLOATS_A_PAGE = 1024;

  /** Planes start this far apart within a page, so that they fall in different cache sets. */
  private static final int STAGGER = 144;

  /**
   * Keeps each column of the blocks in a plane of its own: memory serves several streams faster
   * than one.
   */
  static BlockRows zeros(int[] starts, int[] columns, int n) {
    int pitch = Math.multiplyExact(columns.length, n) + Math.max(n, BlockMatrix.PADDING);
    pitch += pitch > FLOATS_A_PAGE ? Math.floorMod(STAGGER - pitch, FLOATS_A_PAGE) : 0;
    return new BlockRows(starts, columns, new float[Math.multiplyExact(pitch, n)], n, pitch);
  }

  /** Shares the matrix's arrays. */
  static BlockRows of(BlockMatrix matrix) {
    Sparsity sparsity = matrix.structure().sparsity();
    int n = matrix.structure().layout().blockSize();
    return new BlockRows(sparsity.rowStarts(), sparsity.columns(), matrix.values(), n * n, n);
  }
}
