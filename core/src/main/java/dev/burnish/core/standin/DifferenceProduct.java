package dev.burnish.core.standin;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Residual;
import java.util.Arrays;

/** J x ≈ (R(w + h x) − R(w))/h, with h such that the unknowns move by their increments. */
final class DifferenceProduct implements Operator {
  private final Residual residual;
  private final Layout layout;
  private final Increments increments;
  private final double[] state;
  private final double[] base;
  private final double[] weights;
  private final double[] moved;
  private final double[] scales;
  private double baseNorm;

  DifferenceProduct(Residual residual, Increments increments) {
    this.residual = residual;
    this.layout = residual.layout();
    this.increments = increments;
    this.state = layout.newVector();
    this.base = layout.newVector();
    this.weights = layout.newVector();
    this.scales = residual.equationScales();
    this.moved = layout.newVector();
  }

  Operator at(double[] w) {
    System.arraycopy(w, 0, state, 0, w.length);
    residual.evaluate(w, base);
    // At a solution nothing hides a change.
    baseNorm = Math.max(layout.norm(base, scales), 1e-150);
    Arrays.setAll(weights, i -> 1 / increments.of(w, i));
    return this;
  }

  @Override
  public void apply(double[] x, double[] y) {
    double rms =
        layout.norm(x, weights) / Math.sqrt((double) layout.globalVertices() * layout.blockSize());
    if (rms == 0) {
      Arrays.fill(y, 0);
      return;
    }
    Increments.adapt(factor -> difference(x, rms / factor, y));
  }

  private double difference(double[] x, double inverseStep, double[] y) {
    layout.addScaled(state, 1 / inverseStep, x, moved);
    residual.evaluate(moved, y);
    for (int i = 0; i < y.length; i++) {
      y[i] = (y[i] - base[i]) * inverseStep;
    }
    return layout.norm(y, scales) / Math.abs(inverseStep) / baseNorm;
  }
}
