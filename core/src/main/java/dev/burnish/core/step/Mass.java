package dev.burnish.core.step;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;

/** Reads the blocks of a residual's mass matrix, which it offers only as a product. */
public final class Mass {
  private final Residual residual;
  private final Layout layout;
  private final int n;
  private final double[] unit;
  private final double[] column;

  public Mass(Residual residual) {
    this.residual = residual;
    this.layout = residual.layout();
    this.n = layout.blockSize();
    this.unit = layout.newVector();
    this.column = layout.newVector();
  }

  double[] diagonal() {
    double[] diagonal = layout.newVector();
    for (int c = 0; c < n; c++) {
      readColumn(c);
      for (int i = c; i < diagonal.length; i += n) {
        diagonal[i] = column[i];
      }
    }
    return diagonal;
  }

  public void addTo(BlockMatrix matrix, double factor) {
    Sparsity sparsity = matrix.structure().sparsity();
    float[] values = matrix.values();
    for (int c = 0; c < n; c++) {
      int offset = c * n;
      readColumn(c);
      layout.forEachPart(
          (part, from, to) -> {
            for (int v = from; v < to; v++) {
              int at = sparsity.find(v, v) * n * n + offset;
              for (int r = 0; r < n; r++) {
                values[at + r] += (float) (factor * column[v * n + r]);
              }
            }
          });
    }
  }

  private void readColumn(int c) {
    fillUnit(c, 1);
    residual.applyMass(unit, column);
    fillUnit(c, 0);
  }

  private void fillUnit(int c, double value) {
    for (int i = c; i < unit.length; i += n) {
      unit[i] = value;
    }
  }
}
