package dev.burnish.smoothers.rk;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;

/** Cycles of wᵏ = w⁰ − αₖ P⁻¹ R(wᵏ⁻¹), with P factored once. */
final class RungeKutta implements Smoother {
  private final Residual residual;
  private final Layout layout;
  private final Preconditioner preconditioner;
  private final double[] coefficients;
  private final int cycles;
  private final BlockMatrix matrix;
  private final double[] start;
  private final double[] r;
  private final double[] update;

  RungeKutta(Residual residual, Preconditioner preconditioner, double[] coefficients, int cycles) {
    this.residual = residual;
    this.layout = residual.layout();
    this.preconditioner = preconditioner;
    this.coefficients = coefficients;
    this.cycles = cycles;
    this.matrix = new BlockMatrix(residual.structure());
    this.start = layout.newVector();
    this.r = layout.newVector();
    this.update = layout.newVector();
  }

  @Override
  public void smooth(double[] w) {
    residual.approximateJacobian(w, Approximation.DAMPED, matrix);
    preconditioner.factor(matrix);
    for (int cycle = 0; cycle < cycles; cycle++) {
      System.arraycopy(w, 0, start, 0, w.length);
      for (double coefficient : coefficients) {
        residual.evaluate(w, r);
        preconditioner.apply(r, update);
        scale(-coefficient);
        residual.limit(start, update, Residual.Update.SMOOTHER_STAGE);
        layout.addScaled(start, 1, update, w);
      }
    }
  }

  private void scale(double factor) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            update[i] *= factor;
          }
        });
  }
}
