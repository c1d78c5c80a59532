package dev.burnish.spi;

import org.apiguardian.api.API;

/**
 * A block-sparse matrix in single precision, which is enough for a preconditioner. Rows are
 * equations and columns are unknowns. It has no lock: threads may write the rows of their own parts
 * at once.
 */
@API(status = API.Status.STABLE)
public final class BlockMatrix {
  /** Spare floats after the last block, so that a kernel may load a whole vector from it. */
  public static final int PADDING = 8;

  private final Structure structure;
  private final float[] values;

  /** Creates a matrix of zeros. */
  public BlockMatrix(Structure structure) {
    int n = structure.layout().blockSize();
    this.structure = structure;
    this.values =
        new float[Math.multiplyExact(structure.sparsity().columns().length, n * n) + PADDING];
  }

  /** Returns the layout, pattern and lines. */
  public Structure structure() {
    return structure;
  }

  /**
   * Returns the live values. With blocks of size n, row r and column c of the pattern's entry e is
   * at {@code (e * n + c) * n + r}.
   */
  public float[] values() {
    return values;
  }
}
