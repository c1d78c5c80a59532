package dev.burnish.core.window;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.NotOfferedException;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A window's residual, with every vertex held whose equations differ from the whole problem's. So
 * it needs to know nothing of stencils or boundaries.
 */
final class HeldRim extends ResidualWrapper {
  /** Two equations are the same if they differ by this share of the residual's norm, or less. */
  private static final double SAME = 1e-5;

  private final int n;
  private final double[] scales;
  private final int[] held;

  /** The diagonal of a held vertex's rows, which is about as large as a free one's. */
  private final double[] stiffness;

  /** Takes the whole problem's state, residual and scales, at the window's vertices. */
  HeldRim(Residual window, double[] w, double[] r, double[] scales) {
    super(window);
    this.scales = scales;
    n = layout().blockSize();
    double[] own = layout().newVector();
    window.evaluate(w, own);
    double slack = SAME * layout().norm(r, scales);
    held =
        IntStream.range(0, r.length)
            .filter(i -> !(Math.abs(own[i] - r[i]) * scales[i] <= slack))
            .map(i -> i / n)
            .distinct()
            .toArray();
    stiffness = Arrays.stream(held).mapToDouble(v -> Math.pow(scales[v * n], -2)).toArray();
  }

  @Override
  public void evaluate(double[] state, double[] residual) {
    super.evaluate(state, residual);
    clearHeld(residual);
  }

  @Override
  public Operator linearize(double[] state) {
    Operator jacobian = super.linearize(state);
    return (x, y) -> {
      jacobian.apply(x, y);
      for (int k = 0; k < held.length; k++) {
        for (int i = held[k] * n; i < (held[k] + 1) * n; i++) {
          y[i] = stiffness[k] * x[i];
        }
      }
    };
  }

  @Override
  public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
    super.approximateJacobian(state, purpose, matrix);
    Sparsity sparsity = structure().sparsity();
    float[] values = matrix.values();
    for (int k = 0; k < held.length; k++) {
      int v = held[k];
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        int reverse = sparsity.find(sparsity.columns()[e], v);
        Arrays.fill(values, e * n * n, (e + 1) * n * n, 0);
        Arrays.fill(values, reverse * n * n, (reverse + 1) * n * n, 0);
      }
      int diagonal = sparsity.find(v, v) * n * n;
      for (int i = 0; i < n; i++) {
        values[diagonal + i * (n + 1)] = (float) stiffness[k];
      }
    }
  }

  @Override
  public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
    super.pseudoTimeDiagonal(state, diagonal);
    clearHeld(diagonal);
  }

  @Override
  public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
    super.boundTimeSteps(state, residual, diagonal);
    clearHeld(diagonal);
  }

  @Override
  public double[] equationScales() {
    return scales;
  }

  @Override
  public boolean isJudgedByNormAlone() {
    return true;
  }

  @Override
  public long limit(double[] state, double[] update, Update kind) {
    clearHeld(update);
    return super.limit(state, update, kind);
  }

  @Override
  public Residual coarsen(Agglomeration agglomeration) {
    throw new NotOfferedException("coarse version of itself");
  }

  private void clearHeld(double[] vector) {
    for (int v : held) {
      Arrays.fill(vector, v * n, (v + 1) * n, 0);
    }
  }
}
