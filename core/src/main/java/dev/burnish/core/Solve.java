package dev.burnish.core;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Step;
import dev.burnish.spi.StepListener;
import org.jspecify.annotations.Nullable;

/** Repeats an iteration until there is a reason to stop, and says which. */
final class Solve {
  /**
   * What to solve for.
   *
   * @param timeStep 0 in a steady solve
   * @param reference the norm that the tolerance is a share of; 0 for that of the starting state
   * @param cycles the steps after which to stop content; 0 for no such number
   */
  record Goal(int timeStep, double reference, int cycles) {
    static final Goal STEADY = new Goal(0, 0, 0);
  }

  private final Iteration iteration;
  private final Residual residual;
  private final Layout layout;
  private final double tolerance;
  private final int maxSteps;
  private final Stopwatch stopwatch;
  private final double[] scales;
  private final double[] r;

  Solve(
      Iteration iteration, Residual residual, double tolerance, int maxSteps, Stopwatch stopwatch) {
    this.iteration = iteration;
    this.residual = residual;
    this.layout = residual.layout();
    this.tolerance = tolerance;
    this.maxSteps = maxSteps;
    this.stopwatch = stopwatch;
    this.scales = residual.equationScales();
    this.r = layout.newVector();
  }

  Outcome run(double[] w, Goal goal, StepListener listener) {
    iteration.begin();
    residual.evaluate(w, r);
    double start = layout.norm(r, scales);
    if (!Double.isFinite(start)) {
      Layout.Extremum at = layout.largest(r);
      throw new BadInputException(
          "the residual of the starting state is not finite, in equation %d of vertex %d"
              .formatted(at.equation(), at.vertex()));
    }
    double reference = goal.reference() > 0 ? goal.reference() : start;
    Progress progress = new Progress(iteration.patience(), w, start);
    RoundOff roundOff = new RoundOff(residual, w, r);
    Step step = new Step(goal.timeStep(), 0, start, drop(reference, start), 0, 0, true, 0);
    int krylovVectors = 0;
    Reason reason;
    while (true) {
      boolean goOn = listener.onStep(step, w);
      reason = reasonToStop(step, tolerance * reference, goal.cycles(), progress, roundOff, w);
      if (reason != null || !goOn) {
        break;
      }
      Iteration.Report report = iteration.advance(w, r);
      double norm = layout.norm(r, scales);
      progress.record(report, w, norm);
      krylovVectors += report.krylovVectors();
      step =
          new Step(
              goal.timeStep(),
              step.number() + 1,
              norm,
              drop(reference, norm),
              report.cfl(),
              report.stepLength(),
              report.accepted(),
              report.krylovVectors());
    }

    if (reason == Reason.STALLED || reason == Reason.STEP_LIMIT) {
      progress.restoreBest(w);
      residual.evaluate(w, r);
    }
    double drop = drop(reference, layout.norm(r, scales));
    for (int i = 0; i < r.length; i++) {
      r[i] *= scales[i];
    }
    return new Outcome(
        reason == null ? Reason.INTERRUPTED : reason,
        step.number(),
        krylovVectors,
        drop,
        layout.largest(r),
        progress.commonestLimiter().words,
        stopwatch.seconds());
  }

  private @Nullable Reason reasonToStop(
      Step step, double target, int cycles, Progress progress, RoundOff roundOff, double[] w) {
    if (step.residual() <= target) {
      return Reason.CONVERGED;
    }
    if (roundOff.hides(step.residual(), w, r)) {
      return Reason.ROUND_OFF;
    }
    if (progress.stalled()) {
      return Reason.STALLED;
    }
    if (cycles > 0) {
      return step.number() < cycles
          ? null
          : progress.hasMoved() ? Reason.COMPLETED : Reason.STALLED;
    }
    return step.number() >= maxSteps ? Reason.STEP_LIMIT : null;
  }

  private static double drop(double start, double norm) {
    // An exact zero would give infinitely many orders, which no result file can hold.
    return start == 0 ? 0 : Math.log10(start / Math.max(norm, 1e-30 * start));
  }
}
