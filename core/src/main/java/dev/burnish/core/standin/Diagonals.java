package dev.burnish.core.standin;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** What is made of the diagonal of an approximate Jacobian. */
final class Diagonals {
  private final Residual residual;
  private final BlockMatrix matrix;
  private final double[] mass;

  Diagonals(Residual residual) {
    this.residual = residual;
    this.matrix = new BlockMatrix(residual.structure());
    this.mass = residual.layout().newVector();
    double[] ones = residual.layout().newVector();
    Arrays.fill(ones, 1);
    residual.applyMass(ones, mass);
  }

  /** Raises each diagonal entry to the sum of its equation's slopes for that unknown elsewhere. */
  static void makeDominant(BlockMatrix matrix) {
    Sparsity pattern = matrix.structure().sparsity();
    int n = matrix.structure().layout().blockSize();
    float[] values = matrix.values();
    for (int v = 0; v < pattern.rows(); v++) {
      int own = pattern.find(v, v);
      for (int k = 0; k < n; k++) {
        float others = 0;
        for (int e = pattern.rowStarts()[v]; e < pattern.rowStarts()[v + 1]; e++) {
          others += e == own ? 0 : Math.abs(values[(e * n + k) * n + k]);
        }
        int at = (own * n + k) * n + k;
        values[at] = (values[at] < 0 ? -1 : 1) * Math.max(Math.abs(values[at]), others);
      }
    }
  }

  /** At a CFL number of 1 an explicit step is then one of Jacobi's, whatever an equation's sign. */
  void pseudoTime(double[] state, double[] diagonal) {
    residual.approximateJacobian(state, Approximation.DOMINANT, matrix);
    Sparsity pattern = matrix.structure().sparsity();
    int n = residual.layout().blockSize();
    for (int v = 0; v < pattern.rows(); v++) {
      int own = pattern.find(v, v);
      for (int k = 0; k < n; k++) {
        float slope = matrix.values()[(own * n + k) * n + k];
        diagonal[v * n + k] = mass[v * n + k] == 0 ? 0 : slope == 0 ? 1 : slope;
      }
    }
  }
}
