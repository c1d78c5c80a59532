package dev.burnish.core.step;

import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;

/**
 * The residual (M/Δτ)(αΔw − Δwₛ) + R(w + αΔw) along one Newton direction, with Δwₛ frozen. The
 * residual's local limit acts on αΔw and not on Δw, so a short enough step is undamped, and
 * descends.
 */
final class SmoothedResidual {
  private final Residual residual;
  private final Layout layout;
  private final PseudoTimeSystem system;
  private final double[] trialUpdate;
  private final double[] trialState;
  private final double[] trialResidual;
  private final double[] total = new double[1];
  private double[] state = new double[0];
  private double[] update = new double[0];
  private double[] smoothing = new double[0];
  private double evaluatedAt;
  private boolean limited;

  SmoothedResidual(Residual residual, PseudoTimeSystem system, Workspace workspace) {
    this.residual = residual;
    this.layout = residual.layout();
    this.system = system;
    this.trialUpdate = workspace.first();
    this.trialState = workspace.second();
    this.trialResidual = workspace.third();
  }

  void along(double[] w, double[] newtonUpdate, double[] smootherUpdate) {
    state = w;
    update = newtonUpdate;
    smoothing = smootherUpdate;
    evaluatedAt = Double.NaN;
    limited = false;
  }

  /** Returns whether the local limit has shortened any step along this direction. */
  boolean wasLimited() {
    return limited;
  }

  /** Returns its scaled norm at a step length, or infinity where the state is not admissible. */
  double norm(double alpha) {
    evaluate(alpha);
    int n = layout.blockSize();
    double[] shift = system.shift();
    double[] scales = system.scales();
    layout.sum(
        (from, to, sums) -> {
          double squares = 0;
          for (int i = from * n; i < to * n; i++) {
            double r = scaled(i, shift, scales);
            squares += r * r;
          }
          sums[0] = squares;
        },
        total,
        1);
    return Double.isNaN(total[0]) ? Double.POSITIVE_INFINITY : Math.sqrt(total[0]);
  }

  /** Returns the scaled inner product of its values at step lengths 0 and 1, given R(w). */
  double productOfEnds(double[] r) {
    evaluate(1);
    int n = layout.blockSize();
    double[] shift = system.shift();
    double[] scales = system.scales();
    layout.sum(
        (from, to, sums) -> {
          double products = 0;
          for (int i = from * n; i < to * n; i++) {
            double start = r[i] - shift[i] * smoothing[i];
            products += scales[i] * start * scaled(i, shift, scales);
          }
          sums[0] = products;
        },
        total,
        1);
    return total[0];
  }

  /** Returns the scaled norm of R(w + αΔw) alone. */
  double plainNorm(double alpha) {
    evaluate(alpha);
    return layout.norm(trialResidual, system.scales());
  }

  /** Overwrites a state and its residual with those at a step length. */
  void take(double alpha, double[] w, double[] r) {
    evaluate(alpha);
    layout.copy(trialState, w);
    layout.copy(trialResidual, r);
  }

  /** Offers the whole step for mending. If that is done, the step length 1 leads to its result. */
  Smoothing.Mending mendWholeStep(Smoothing by, double before) {
    evaluate(1);
    Smoothing.Mending mending = by.mend(trialState, trialResidual, before);
    evaluatedAt = mending == Smoothing.Mending.FAILED ? Double.NaN : 1;
    return mending;
  }

  private double scaled(int i, double[] shift, double[] scales) {
    return scales[i] * (shift[i] * (trialUpdate[i] - smoothing[i]) + trialResidual[i]);
  }

  private void evaluate(double alpha) {
    if (alpha != evaluatedAt) {
      layout.addScaled(update, alpha - 1, update, trialUpdate);
      limited |= residual.limit(state, trialUpdate, Residual.Update.NEWTON_STEP) > 0;
      layout.addScaled(state, 1, trialUpdate, trialState);
      residual.evaluate(trialState, trialResidual);
      evaluatedAt = alpha;
    }
  }
}
