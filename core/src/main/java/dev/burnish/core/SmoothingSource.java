package dev.burnish.core;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;

/**
 * The smoother's update Δwₛ. At a low CFL number the step is that update, and the line search
 * cannot refuse it, so the update of a smoother that is blowing up is shortened here, or dropped.
 */
final class SmoothingSource {
  static final Smoother NONE = state -> {};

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
  private final double cutoff;
  private final SmootherRecord history = new SmootherRecord();

  /** ‖(M/Δτ) Δwₛ‖/‖R‖ as last measured, at a CFL number of 1. */
  private double share = Double.POSITIVE_INFINITY;

  private boolean current;

  SmoothingSource(Residual residual, Smoother smoother, double cutoff, Workspace workspace) {
    this.cutoff = cutoff;
    this.residual = residual;
    this.layout = residual.layout();
    this.smoother = smoother;
    this.scales = residual.equationScales();
    this.update = layout.newVector();
    this.smoothed = workspace.first();
    this.smoothedResidual = workspace.second();
  }

  double[] update() {
    return update;
  }

  /** Starts on a new problem, where the source may matter again. */
  void begin() {
    share = Double.POSITIVE_INFINITY;
    expire();
  }

  /** Notes that the state has moved. After a rejected step it has not, and the update is kept. */
  void expire() {
    if (current) {
      layout.clear(update);
    }
    current = false;
  }

  /**
   * Runs the smoother from a state, unless the source would be negligible at this CFL number, and
   * returns whether it ran.
   */
  @SuppressWarnings("ReferenceEquality") // Lambdas have no other.
  boolean renew(double[] w, double[] r, double cfl) {
    boolean due = !current && share >= cutoff * cfl && smoother != NONE;
    if (due) {
      current = true;
      smooth(w, r);
    }
    return due;
  }

  /** Measures the source against the residual. An update that was dropped tells nothing. */
  void weigh(double[] shift, double[] r, double cfl) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            smoothed[i] = shift[i] * update[i];
          }
        });
    double norm = layout.norm(smoothed, scales);
    share = norm > 0 ? cfl * norm / layout.norm(r, scales) : share;
  }

  SmootherRecord history() {
    return history;
  }

  void remember(Memory memory) {
    history.remember(memory.within("history"));
    share = memory.keep("share", share);
    // Until it is current the update is zero, which is not worth storing.
    if (memory.keep("current", current)) {
      current = true;
      memory.keep("update", update);
    } else {
      expire();
    }
    smoother.remember(memory.within("smoother"));
  }

  private void smooth(double[] w, double[] r) {
    layout.copy(w, smoothed);
    smoother.smooth(smoothed);
    layout.addScaled(smoothed, -1, w, update);
    if (layout.norm(update, scales) == 0) {
      return;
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
        return;
      }
      layout.addScaled(update, SHRINK - 1, update, update);
      layout.addScaled(w, 1, update, smoothed);
    }
    history.dropped();
    layout.clear(update);
  }
}
