package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import jakarta.inject.Inject;

/** Pseudo-transient continuation with Mavriplis' residual smoothing. */
public final class NewtonContinuation implements Iteration {
  /** Controllers raise the CFL number after a longer one. */
  private static final double LONGEST_SHORT_STEP = 0.75;

  private final Layout layout;
  private final Smoothing smoothing;
  private final LinearSolver linearSolver;
  private final LineSearch lineSearch;
  private final Overshoot overshoot;
  private final ContinuationController controller;
  private final PseudoTimeSystem system;
  private final SmoothedResidual smoothed;
  private final double[] rightSide;
  private final double[] update;

  @Inject
  NewtonContinuation(
      Residual residual,
      Smoothing smoothing,
      PseudoTimeSystem system,
      LinearSolver linearSolver,
      LineSearch lineSearch,
      Overshoot overshoot,
      ContinuationController controller,
      Workspace workspace) {
    this.layout = residual.layout();
    this.smoothing = smoothing;
    this.linearSolver = linearSolver;
    this.lineSearch = lineSearch;
    this.overshoot = overshoot;
    this.controller = controller;
    this.system = system;
    this.smoothed = new SmoothedResidual(residual, system, workspace);
    this.rightSide = workspace.first();
    this.update = layout.newVector();
  }

  @Override
  public void begin() {
    smoothing.begin();
    system.dropFactors();
  }

  @Override
  public void disturb() {
    smoothing.expire();
    system.dropFactors();
  }

  @Override
  public int patience() {
    return 100;
  }

  @Override
  public Report advance(double[] w, double[] r) {
    // Δwₛ = smoother(w) − w
    if (smoothing.prepare(w, r, controller)) {
      system.dropFactors();
    }

    // (M/Δτ + J) Δw = −R(w) + (M/Δτ) Δwₛ
    double cfl = controller.cfl();
    system.linearize(w, r, cfl);
    smoothing.weigh(system.shift(), r, cfl);
    system.rightSide(r, smoothing.source(), rightSide);
    LinearSolver.Result linear = linearSolver.solve(system, rightSide, update);

    // α minimises ‖(M/Δτ)(αΔw − Δwₛ) + R(w + αΔw)‖
    double alpha = 0;
    double ratio = 1;
    if (linear.succeeded()) {
      smoothed.along(w, update, smoothing.source());
      alpha = stepLength(r, cfl);
      ratio = alpha > 0 ? fallAt(alpha, r) : 1;
    }

    // The smoother may save the whole of a step that came out short
    double worth = alpha;
    if (linear.succeeded() && alpha < LONGEST_SHORT_STEP && mendWholeStep(r)) {
      // The CFL number grows only if that did better than the short step would have.
      worth = fallAt(1, r) < ratio ? 1 : LONGEST_SHORT_STEP;
      alpha = 1;
      ratio = fallAt(1, r);
    } else {
      smoothing.judge(alpha, smoothed.wasLimited());
    }

    // Accept or reject, and adapt the CFL number
    boolean moved =
        controller.judge(new ContinuationController.Trial(linear, worth, ratio)) && alpha > 0;
    if (moved) {
      smoothed.take(alpha, w, r);
      smoothing.expire();
    }
    return new Report(cfl, alpha, moved, linear.iterations(), limiter(linear, alpha));
  }

  @Override
  public void startAt(double cfl) {
    controller.startAt(cfl);
  }

  @Override
  public void remember(Memory memory) {
    smoothing.remember(memory.within("source"));
    system.remember(memory.within("factors"));
    linearSolver.remember(memory.within("linear"));
    controller.remember(memory.within("controller"));
  }

  private double stepLength(double[] r, double cfl) {
    double atZero = layout.norm(rightSide, system.scales());
    double alpha = lineSearch.stepLength(smoothed::norm, atZero);
    return alpha < 1
        ? alpha
        : overshoot.stepLength(cfl, smoothed::norm, atZero, () -> smoothed.productOfEnds(r));
  }

  /** Returns the norm of R after a step over that before it. */
  private double fallAt(double alpha, double[] r) {
    return smoothed.plainNorm(alpha) / layout.norm(r, system.scales());
  }

  private boolean mendWholeStep(double[] r) {
    if (!smoothing.mends()) {
      return false;
    }
    Smoothing.Mending mending = smoothed.mendWholeStep(smoothing, layout.norm(r, system.scales()));
    if (mending != Smoothing.Mending.NOT_TRIED) {
      // The smoother may share them.
      system.dropFactors();
    }
    return mending == Smoothing.Mending.DONE;
  }

  private Limiter limiter(LinearSolver.Result linear, double alpha) {
    if (!linear.succeeded()) {
      return Limiter.LINEAR_SOLVER;
    }
    if (smoothed.wasLimited()) {
      return Limiter.ADMISSIBILITY;
    }
    return alpha < 1 ? Limiter.LINE_SEARCH : Limiter.NOTHING;
  }
}
