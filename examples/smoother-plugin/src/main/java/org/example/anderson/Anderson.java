package org.example.anderson;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;

/**
 * Anderson acceleration of a smoother g, whose update is f(w) = g(w) − w. It remembers nothing from
 * one call to the next, since a Newton step comes between them.
 */
final class Anderson implements Smoother {
  private final Residual residual;
  private final Layout layout;
  private final Smoother inner;
  private final int depth;
  private final Secants secants;
  private final double[] scales;
  private final double[] f;
  private final double[] update;
  private final double[] trial;
  private final double[] r;

  Anderson(Residual residual, Smoother inner, int depth) {
    this.residual = residual;
    this.layout = residual.layout();
    this.inner = inner;
    this.depth = depth;
    this.secants = new Secants(layout, depth);
    this.scales = residual.equationScales();
    this.f = layout.newVector();
    this.update = layout.newVector();
    this.trial = layout.newVector();
    this.r = layout.newVector();
  }

  @Override
  public void smooth(double[] w) {
    iterate(w);
    secants.start(f, w);
    for (int k = 0; k < depth; k++) {
      iterate(w);
      secants.add(f, w);
      secants.extrapolate(f, update);
      takeIfBetter(w);
    }
  }

  /** Sets f = g(w) − w, and w = g(w). */
  private void iterate(double[] w) {
    System.arraycopy(w, 0, f, 0, w.length);
    inner.smooth(w);
    layout.addScaled(w, -1, f, f);
  }

  /** Far from the solution an extrapolation can overshoot. NaN loses the comparison. */
  private void takeIfBetter(double[] w) {
    residual.limit(w, update, Residual.Update.SMOOTHER_STAGE);
    layout.addScaled(w, 1, update, trial);
    if (residualNorm(trial) < residualNorm(w)) {
      System.arraycopy(trial, 0, w, 0, w.length);
    }
  }

  private double residualNorm(double[] w) {
    residual.evaluate(w, r);
    return layout.norm(r, scales);
  }
}
