package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;

/** Compressed rows of column-major blocks, with room to load a whole vector from the last. */
record BlockRows(int[] starts, int[] columns, float[] values) {
  static BlockRows zeros(int[] starts, int[] columns, int n) {
    return new BlockRows(
        starts,
        columns,
        new float[Math.multiplyExact(columns.length, n * n) + BlockMatrix.PADDING]);
  }
}
