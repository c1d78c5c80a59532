package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import jakarta.inject.Inject;

/** Pseudo-transient continuation with Mavriplis' residual smoothing. */
public final class NewtonContinuation implements Iteration {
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
      ratio = alpha > 0 ? smoothed.plainNorm(alpha) / layout.norm(r, system.scales()) : 1;
    }

    // Accept or reject, and adapt the CFL number
    boolean moved =
        controller.judge(new ContinuationController.Trial(linear, alpha, ratio)) && alpha > 0;
    smoothing.judge(alpha, smoothed.wasLimited());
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
