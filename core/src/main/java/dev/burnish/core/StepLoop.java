package dev.burnish.core;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.core.standin.Completion;
import dev.burnish.core.step.Iteration;
import dev.burnish.core.step.Workspace;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Resumable;
import dev.burnish.spi.Step;
import dev.burnish.spi.StepListener;
import org.jspecify.annotations.Nullable;

/** Repeats an iteration until there is a reason to stop, and says which. */
final class StepLoop implements Resumable {
  /** The orders that a smoother gains on a cold start. With fewer, shocks have far to go. */
  private static final double TRANSIENT_DROP = 2.5;

  private final Iteration iteration;
  private final Residual residual;
  private final Layout layout;
  private final Convergence.Tolerances tolerances;
  private final int maxSteps;
  private final Diagnostics diagnostics;
  private final double[] scales;
  private final double[] r;
  private final Progress progress;
  private final RoundOff roundOff;
  private final Convergence convergence;

  /** The state after the last step, which is not always the one that the caller is left with. */
  private double[] latest = new double[0];

  private Adjustment adjustment = (step, w) -> false;
  private @Nullable Rescue rescue;
  private double reference;
  private int steps;
  private int krylovVectors;
  private boolean askedToStop;

  StepLoop(
      Iteration iteration,
      Residual residual,
      Convergence.Tolerances tolerances,
      int maxSteps,
      Diagnostics diagnostics,
      Workspace workspace) {
    this.iteration = iteration;
    this.residual = residual;
    this.layout = residual.layout();
    this.tolerances = tolerances;
    this.maxSteps = maxSteps;
    this.diagnostics = diagnostics;
    this.scales = residual.equationScales();
    this.r = layout.newVector();
    this.progress = new Progress(iteration.patience(), layout);
    this.roundOff = new RoundOff(residual, workspace);
    this.convergence = Convergence.of(residual, tolerances, roundOff);
  }

  /**
   * Starts from a state, and shows it to the listener as step 0.
   *
   * @param timeStep 0 in a steady solve
   * @param norm what the tolerance is a share of; 0 for the residual of this state
   */
  void start(double[] w, int timeStep, double norm, StepListener listener) {
    iteration.begin();
    // The start is evaluated last, as a residual may keep what it computed for the first step.
    roundOff.nudge(w);
    double start = Completion.evaluateStart(residual, w, r);
    roundOff.compare(r);
    latest = w;
    reference = norm > 0 ? norm : start;
    if (norm > 0 && timeStep == 0) {
      iteration.disturb(drop(start) < TRANSIENT_DROP);
    }
    steps = 0;
    krylovVectors = 0;
    progress.begin(w, start);
    convergence.restartAt(w, start);
    if (rescue != null) {
      rescue.begin(w);
    }
    announce(new Step(timeStep, 0, start, drop(start), 0, 0, true, 0), w, listener);
  }

  /** Makes w the array that a snapshot is about to be restored into. */
  void adopt(double[] w) {
    latest = w;
    askedToStop = false;
  }

  /** Takes up a restored solve, whose residual is not among what is saved. */
  void resume(double[] w) {
    residual.evaluate(w, r);
    convergence.resumeAt(w, layout.norm(r, scales));
  }

  /**
   * Steps on to the end.
   *
   * @param cycles the steps after which to stop content; 0 for no such number
   */
  Outcome finish(double[] w, int timeStep, int cycles, StepListener listener) {
    Reason reason = reasonToStop(layout.norm(r, scales), cycles, w);
    while (reason == null && !askedToStop) {
      Iteration.Report report = advance(w);
      double norm = layout.norm(r, scales);
      Step step =
          new Step(
              timeStep,
              steps,
              norm,
              drop(norm),
              report.cfl(),
              report.stepLength(),
              report.accepted(),
              report.krylovVectors());
      reason = reasonToStop(announce(step, w, listener), cycles, w);
    }
    return outcome(reason == null ? Reason.INTERRUPTED : reason, w);
  }

  boolean wasAskedToStop() {
    return askedToStop;
  }

  void adjustBy(Adjustment steering) {
    adjustment = steering;
  }

  void allowRescue() {
    rescue = new Rescue(residual, tolerances.relative(), diagnostics.stopwatch().account("rescue"));
  }

  void startAt(double cfl) {
    iteration.startAt(cfl);
  }

  @Override
  public void remember(Memory memory) {
    if (latest.length == 0) {
      throw new IllegalStateException("the solve has not started");
    }
    memory.keep(Snapshot.STATE, latest);
    reference = memory.keep("reference", reference);
    steps = memory.keep("steps", steps);
    krylovVectors = memory.keep("krylov_vectors", krylovVectors);
    progress.remember(memory.within("progress"));
    roundOff.remember(memory.within("round_off"));
    convergence.remember(memory.within("convergence"));
    if (rescue != null) {
      rescue.remember(memory.within("rescue"));
    }
    iteration.remember(memory);
  }

  private Iteration.Report advance(double[] w) {
    Iteration.Report report = iteration.advance(w, r);
    double norm = layout.norm(r, scales);
    progress.record(report, w, norm);
    steps++;
    krylovVectors += report.krylovVectors();
    if (rescue == null || !rescue.movesToRoot(steps, progress, w, r)) {
      convergence.record(w, r, norm);
      return report;
    }
    double atRoot = layout.norm(r, scales);
    iteration.disturb(false);
    progress.begin(w, atRoot);
    convergence.record(w, r, atRoot);
    convergence.restartAt(w, atRoot);
    return new Iteration.Report(0, 1, true, report.krylovVectors(), Iteration.Limiter.NOTHING);
  }

  /** Shows a step to the adjustment and then to the listener, and returns the norm that is left. */
  private double announce(Step step, double[] w, StepListener listener) {
    Step shown = step;
    if (adjustment.adjust(step, w)) {
      residual.evaluate(w, r);
      double norm = layout.norm(r, scales);
      iteration.disturb(drop(norm) < TRANSIENT_DROP);
      progress.rebase(w, norm);
      convergence.resumeAt(w, norm);
      shown =
          new Step(
              step.timeStep(),
              step.number(),
              norm,
              drop(norm),
              step.cfl(),
              step.stepLength(),
              step.accepted(),
              step.krylovVectors());
    }
    askedToStop = !listener.onStep(shown, w);
    return shown.residual();
  }

  private Outcome outcome(Reason reason, double[] w) {
    latest = w.clone();
    if (reason == Reason.STALLED || reason == Reason.STEP_LIMIT) {
      progress.restoreBest(w);
      residual.evaluate(w, r);
    }
    double norm = layout.norm(r, scales);
    for (int i = 0; i < r.length; i++) {
      r[i] *= scales[i];
    }
    return new Outcome(
        reason,
        steps,
        krylovVectors,
        drop(norm),
        layout.largest(r),
        progress.commonestLimiter().words,
        diagnostics.stopwatch().seconds(),
        diagnostics.allWarnings(),
        norm,
        diagnostics.smootherRuns());
  }

  private @Nullable Reason reasonToStop(double norm, int cycles, double[] w) {
    if (adjustment.isSettled()) {
      Reason root = convergence.judge(w, r, norm, reference, progress.idleSteps());
      if (root != null) {
        return root;
      }
    }
    if (progress.stalled()) {
      return Reason.STALLED;
    }
    if (cycles > 0) {
      return steps < cycles ? null : progress.hasMoved() ? Reason.COMPLETED : Reason.STALLED;
    }
    return steps >= maxSteps ? Reason.STEP_LIMIT : null;
  }

  private double drop(double norm) {
    // An exact zero would give infinitely many orders, which no result file can hold.
    return reference == 0 ? 0 : Math.log10(reference / Math.max(norm, 1e-30 * reference));
  }
}
