package dev.burnish.core;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Sparsity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The matrix M/Δτ + J at one state and CFL number. */
final class PseudoTimeSystem implements LinearSystem {
  private final Residual residual;
  private final PseudoTime pseudoTime;
  private final Layout layout;
  private final int n;
  private final double[] scales;
  private final double[] shift;
  private double[] state = new double[0];
  private @Nullable Operator jacobian;
  private @Nullable BlockMatrix matrix;

  PseudoTimeSystem(Residual residual, PseudoTime pseudoTime) {
    this.pseudoTime = pseudoTime;
    this.residual = residual;
    this.layout = residual.layout();
    this.n = layout.blockSize();
    this.scales = residual.equationScales();
    this.shift = layout.newVector();
  }

  void linearize(double[] w, double[] r, double cfl) {
    state = w;
    pseudoTime.diagonal(w, shift);
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            shift[i] /= cfl;
          }
        });
    residual.boundTimeSteps(w, r, shift);
    jacobian = residual.linearize(w);
  }

  /** Returns the diagonal M/Δτ. */
  double[] shift() {
    return shift;
  }

  /** Sets b = −R + (M/Δτ) Δwₛ. */
  void rightSide(double[] r, double[] smoothing, double[] b) {
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            b[i] = shift[i] * smoothing[i] - r[i];
          }
        });
  }

  @Override
  public double[] scales() {
    return scales;
  }

  @Override
  public void apply(double[] x, double[] y) {
    Objects.requireNonNull(jacobian).apply(x, y);
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            y[i] += shift[i] * x[i];
          }
        });
  }

  @Override
  public BlockMatrix approximate(Approximation purpose) {
    if (matrix == null) {
      matrix = residual.workMatrix();
    }
    residual.approximateJacobian(state, purpose, matrix);
    Sparsity sparsity = matrix.structure().sparsity();
    float[] values = matrix.values();
    layout.forEachPart(
        (part, from, to) -> {
          for (int v = from; v < to; v++) {
            int block = sparsity.find(v, v) * n * n;
            for (int k = 0; k < n; k++) {
              values[block + k * n + k] += (float) shift[v * n + k];
            }
          }
        });
    return matrix;
  }
}
