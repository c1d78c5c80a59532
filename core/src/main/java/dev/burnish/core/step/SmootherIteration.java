package dev.burnish.core.step;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import jakarta.inject.Inject;

/** A smoother used alone, as the solver. */
public final class SmootherIteration implements Iteration {
  private final Residual residual;
  private final Layout layout;
  private final Smoother smoother;
  private final SmootherRecord history;
  private final double[] scales;
  private final double[] trialState;
  private final double[] trialResidual;

  @Inject
  SmootherIteration(Residual residual, Smoother smoother, SmootherRecord history) {
    this.history = history;
    this.residual = residual;
    this.layout = residual.layout();
    this.smoother = smoother;
    this.scales = residual.equationScales();
    this.trialState = layout.newVector();
    this.trialResidual = layout.newVector();
  }

  @Override
  public int patience() {
    return 2000;
  }

  @Override
  public Report advance(double[] w, double[] r) {
    layout.copy(w, trialState);
    smoother.smooth(trialState);
    residual.evaluate(trialState, trialResidual);
    // Alone, it is judged by the outcome, and not by each update's effect on the norm.
    history.offered(1);
    if (!Double.isFinite(layout.norm(trialResidual, scales))) {
      history.dropped();
      return new Report(0, 0, false, 0, Limiter.SMOOTHER);
    }
    layout.copy(trialState, w);
    layout.copy(trialResidual, r);
    return new Report(0, 1, true, 0, Limiter.NOTHING);
  }

  @Override
  public void remember(Memory memory) {
    history.remember(memory.within("history"));
    smoother.remember(memory.within("smoother"));
  }
}
