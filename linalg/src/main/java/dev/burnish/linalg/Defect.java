package dev.burnish.linalg;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;

/** Computes b − Ax for stored matrices, in single precision. One thread at a time may use it. */
public final class Defect {
  private final Layout layout;
  private final BlockKernels kernels;
  private final float[] work;

  /** Prepares for matrices and vectors of a layout. */
  public Defect(Layout layout) {
    this.layout = layout;
    this.kernels = BlockKernels.of(layout);
    this.work = new float[(2 * layout.vertices() + layout.haloVertices()) * kernels.stride];
  }

  /** Sets {@code out = b − matrix · x}. */
  public void compute(BlockMatrix matrix, double[] b, double[] x, double[] out) {
    BlockRows rows = BlockRows.of(matrix);
    int y = layout.vertices() + layout.haloVertices();
    layout.exchange(
        x,
        kernels.n,
        () -> layout.forEachPart((part, from, to) -> kernels.load(x, from, to, work, 0)));
    kernels.load(x, layout.vertices(), y, work, 0);
    layout.forEachPart(
        (part, from, to) -> {
          kernels.load(b, from, to, work, y);
          kernels.sweep(rows, from, to, work, y + from, y + from, 1);
          kernels.store(work, y, from, to, out);
        });
  }
}
