package dev.burnish.core.step;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Resumable;
import dev.burnish.spi.Smoother;

/**
 * Gives a smoother's update Δwₛ. The line search cannot refuse it, so the update of a smoother that
 * is blowing up is shortened here, or dropped.
 */
public final class SafeSmoother implements Resumable {
  public static final Smoother NONE = state -> {};

  private static final double MOST_GROWTH = 1.5;
  private static final int MOST_TRIES = 3;
  private static final double SHRINK = 0.4;

  private final Residual residual;
  private final Layout layout;
  private final Smoother smoother;
  private final SmootherRecord history;
  private final double[] scales;

  /** Once an update is found, w + Δwₛ and its residual, until the workspace is next used. */
  final double[] smoothed;

  final double[] smoothedResidual;

  public SafeSmoother(
      Residual residual, Smoother smoother, SmootherRecord history, Workspace workspace) {
    this.residual = residual;
    this.layout = residual.layout();
    this.smoother = smoother;
    this.history = history;
    this.scales = residual.equationScales();
    this.smoothed = workspace.first();
    this.smoothedResidual = workspace.second();
  }

  @SuppressWarnings("ReferenceEquality") // Lambdas have no other.
  public boolean isNone() {
    return smoother == NONE;
  }

  /** Sets the update from a state and its residual, and returns whether it is other than zero. */
  public boolean findUpdate(double[] w, double[] r, double[] update) {
    layout.copy(w, smoothed);
    smoother.smooth(smoothed);
    layout.addScaled(smoothed, -1, w, update);
    if (layout.norm(update, scales) == 0) {
      history.ranIdle();
      return false;
    }
    double before = layout.norm(r, scales);
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      residual.evaluate(smoothed, smoothedResidual);
      double after = layout.norm(smoothedResidual, scales);
      if (attempt == 0) {
        history.offered(after / before);
      }
      if (after <= MOST_GROWTH * before) {
        if (attempt > 0) {
          history.shortened();
        }
        return true;
      }
      layout.addScaled(update, SHRINK - 1, update, update);
      layout.addScaled(w, 1, update, smoothed);
    }
    history.dropped();
    layout.clear(update);
    return false;
  }

  /**
   * Mends a state and its residual in place, and returns whether the norm is then below a bound.
   */
  boolean mend(double[] w, double[] r, double bound) {
    smoother.mend(w);
    residual.evaluate(w, r);
    boolean kept = layout.norm(r, scales) < bound;
    history.mended(kept);
    return kept;
  }

  @Override
  public void remember(Memory memory) {
    history.remember(memory.within("history"));
    smoother.remember(memory.within("smoother"));
  }
}
