package dev.burnish.core.standin;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** What is made of the diagonal of an approximate Jacobian. */
final class Diagonals {
  /** The share of a time term that a constraint keeps, so that it has a pivot. */
  private static final double CONSTRAINT = 0.01;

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
    int n = residual.layout().blockSize();
    int unknowns = residual.layout().vertices() * n;
    // An equation of other unknowns alone is a constraint, which a full time term makes unstable.
    residual.approximateJacobian(state, Approximation.CLOSE, matrix);
    for (int i = 0; i < unknowns; i++) {
      diagonal[i] = mass[i] == 0 ? 0 : ownSlope(i) == 0 && hasSlopes(i / n, i % n) ? CONSTRAINT : 1;
    }
    residual.approximateJacobian(state, Approximation.DOMINANT, matrix);
    for (int i = 0; i < unknowns; i++) {
      diagonal[i] *= ownSlope(i) == 0 ? 1 : ownSlope(i);
    }
  }

  private float ownSlope(int unknown) {
    int n = residual.layout().blockSize();
    int own = matrix.structure().sparsity().find(unknown / n, unknown / n);
    return matrix.values()[(own * n + unknown % n) * n + unknown % n];
  }

  private boolean hasSlopes(int vertex, int equation) {
    int[] starts = matrix.structure().sparsity().rowStarts();
    int n = residual.layout().blockSize();
    for (int column = starts[vertex] * n; column < starts[vertex + 1] * n; column++) {
      if (matrix.values()[column * n + equation] != 0) {
        return true;
      }
    }
    return false;
  }
}
