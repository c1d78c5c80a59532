package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;

/** The paper's way: (M/Δτ) Δwₛ is a source on the right side of a step that starts from w. */
public final class SmoothingSource implements Smoothing {
  private final Layout layout;
  private final SafeSmoother smoother;
  private final double[] scales;
  private final double[] update;
  private final double[] source;
  private final double cutoff;

  /** ‖(M/Δτ) Δwₛ‖/‖R‖ as last measured, at a CFL number of 1. */
  private double share = Double.POSITIVE_INFINITY;

  /** After a rejected step the state has not moved, and the update is kept. */
  private boolean current;

  public SmoothingSource(
      Residual residual, SafeSmoother smoother, double cutoff, Workspace workspace) {
    this.cutoff = cutoff;
    this.layout = residual.layout();
    this.smoother = smoother;
    this.scales = residual.equationScales();
    this.update = layout.newVector();
    this.source = workspace.first();
  }

  @Override
  public double[] source() {
    return update;
  }

  @Override
  public void begin() {
    share = Double.POSITIVE_INFINITY;
    expire();
  }

  @Override
  public void expire() {
    if (current) {
      layout.clear(update);
    }
    current = false;
  }

  @Override
  public boolean prepare(double[] w, double[] r, ContinuationController controller) {
    boolean due = !current && share >= cutoff * controller.cfl() && !smoother.isNone();
    if (due) {
      current = true;
      smoother.findUpdate(w, r, update);
    }
    return due;
  }

  /** Measures the source against the residual. An update that was dropped tells nothing. */
  @Override
  public void weigh(double[] shift, double[] r, double cfl) {
    int n = layout.blockSize();
    layout.forEachPart(
        (part, from, to) -> {
          for (int i = from * n; i < to * n; i++) {
            source[i] = shift[i] * update[i];
          }
        });
    double norm = layout.norm(source, scales);
    share = norm > 0 ? cfl * norm / layout.norm(r, scales) : share;
  }

  @Override
  public void remember(Memory memory) {
    share = memory.keep("share", share);
    // Until it is current the update is zero, which is not worth storing.
    if (memory.keep("current", current)) {
      current = true;
      memory.keep("update", update);
    } else {
      expire();
    }
    smoother.remember(memory);
  }
}
