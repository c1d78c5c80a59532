package dev.burnish.core;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import java.util.Arrays;

/**
 * The smoother's update Δwₛ. At a low CFL number the step is that update, and the line search
 * cannot refuse it, so the update of a smoother that is blowing up is shortened here, or dropped.
 */
final class SmoothingSource {
  private static final double MOST_GROWTH = 1.5;
  private static final int MOST_TRIES = 3;
  private static final double SHRINK = 0.4;

  private final Residual residual;
  private final Layout layout;
  private final Smoother smoother;
  private final double[] scales;
  private final double[] update;
  private final double[] smoothed;
  private final double[] smoothedResidual;

  SmoothingSource(Residual residual, Smoother smoother) {
    this.residual = residual;
    this.layout = residual.layout();
    this.smoother = smoother;
    this.scales = residual.equationScales();
    this.update = layout.newVector();
    this.smoothed = layout.newVector();
    this.smoothedResidual = layout.newVector();
  }

  double[] update() {
    return update;
  }

  /** Runs the smoother from a state, whose residual is given. */
  void renew(double[] w, double[] r) {
    System.arraycopy(w, 0, smoothed, 0, w.length);
    smoother.smooth(smoothed);
    layout.addScaled(smoothed, -1, w, update);
    if (layout.norm(update, scales) == 0) {
      return;
    }
    double bound = MOST_GROWTH * layout.norm(r, scales);
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      residual.evaluate(smoothed, smoothedResidual);
      if (layout.norm(smoothedResidual, scales) <= bound) {
        return;
      }
      layout.addScaled(update, SHRINK - 1, update, update);
      layout.addScaled(w, 1, update, smoothed);
    }
    Arrays.fill(update, 0);
  }
}
