package dev.burnish.core.step;

import dev.burnish.spi.ContinuationController;
import dev.burnish.spi.ContinuationController.Trial;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import jakarta.inject.Inject;
import java.util.Optional;

/** Pseudo-transient continuation with Mavriplis' residual smoothing. */
public final class NewtonContinuation implements Iteration {
  /** Controllers raise the CFL number after a longer one. */
  private static final double LONGEST_SHORT_STEP = 0.75;

  private final Layout layout;
  private final Smoothing smoothing;
  private final LinearSolver linearSolver;
  private final LineSearch lineSearch;
  private final Overshoot overshoot;
  private final DeepCut deepCut;
  private final Drift drift;
  private final Focus focus;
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
      DeepCut deepCut,
      Drift drift,
      Focus focus,
      ContinuationController controller,
      Workspace workspace) {
    this.layout = residual.layout();
    this.smoothing = smoothing;
    this.linearSolver = linearSolver;
    this.lineSearch = lineSearch;
    this.overshoot = overshoot;
    this.deepCut = deepCut;
    this.drift = drift;
    this.focus = focus;
    this.controller = controller;
    this.system = system;
    this.smoothed = new SmoothedResidual(residual, system, workspace);
    this.rightSide = workspace.first();
    this.update = layout.newVector();
  }

  @Override
  public void begin() {
    smoothing.begin();
    focus.begin();
    system.dropFactors();
  }

  @Override
  public void disturb(boolean violently) {
    smoothing.expire();
    if (violently) {
      smoothing.expectTransient();
    }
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
      double stride = drift.stride(update, cfl, alpha, ratio, length -> fallAt(length, r));
      if (stride > 0) {
        controller.startAt(Drift.cflAfter(stride, cfl));
        take(stride, fallAt(stride, r), w, r);
        return new Report(cfl, stride, true, linear.iterations(), Limiter.NOTHING);
      }
    }

    // A slow step that moves few vertices is followed by many on those alone
    Trial trial = new Trial(linear, alpha, ratio);
    Optional<Focus.Part> part =
        linear.succeeded() ? focus.on(trial, cfl, update, r) : Optional.empty();
    if (part.isPresent()) {
      boolean moved = judge(trial, alpha, w, r);
      int vectors = linear.iterations() + part.get().solve(w, r);
      disturb(false);
      return new Report(cfl, alpha, moved, vectors, limiter(linear, alpha));
    }

    // The smoother may save the whole of a step that came out short
    if (linear.succeeded() && alpha < LONGEST_SHORT_STEP && mendWholeStep(r)) {
      // The CFL number grows only if that did better than the short step would have.
      double mended = fallAt(1, r);
      trial = new Trial(linear, mended < ratio ? 1 : LONGEST_SHORT_STEP, mended);
      alpha = 1;
    } else {
      smoothing.judge(alpha, smoothed.wasLimited());
    }
    boolean moved = judge(trial, alpha, w, r);
    return new Report(cfl, alpha, moved, linear.iterations(), limiter(linear, alpha));
  }

  @Override
  public void startAt(double cfl) {
    controller.startAt(cfl);
  }

  @Override
  public void remember(Memory memory) {
    smoothing.remember(memory.within("source"));
    focus.remember(memory.within("focus"));
    system.remember(memory.within("factors"));
    linearSolver.remember(memory.within("linear"));
    controller.remember(memory.within("controller"));
  }

  /** Accepts or rejects a step, and adapts the CFL number. */
  private boolean judge(Trial trial, double alpha, double[] w, double[] r) {
    boolean accepted = controller.judge(trial) && alpha > 0;
    if (accepted) {
      take(alpha, trial.residualRatio(), w, r);
    } else if (trial.linear().succeeded()) {
      deepCut.apply(controller, system, update, r);
    }
    return accepted;
  }

  private void take(double alpha, double ratio, double[] w, double[] r) {
    smoothed.take(alpha, w, r);
    smoothing.expire();
    drift.note(update, ratio);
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
