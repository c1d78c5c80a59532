package dev.burnish.core;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Residual;
import dev.burnish.spi.StepListener;

/** Steps through time. One solver serves every step, so its CFL number carries over. */
final class March {
  private final Residual steady;
  private final Layout layout;
  private final TimeSteps steps;
  private final double[] last;
  private final double[] history;
  private double rate;

  March(Residual steady, TimeSteps steps) {
    this.steady = steady;
    this.layout = steady.layout();
    this.steps = steps;
    this.last = layout.newVector();
    this.history = layout.newVector();
  }

  /** Returns the residual of whichever time step is under way. */
  Residual residual() {
    return new BackwardDifference(steady, () -> rate, last, history);
  }

  Outcome run(Solve solve, double[] w, StepListener listener, TimeStepListener timeListener) {
    steady.moveTo(0);
    steady.evaluate(w, last);
    double reference = layout.norm(last, steady.equationScales());
    int nonlinearSteps = 0;
    int krylovVectors = 0;
    double leastDrop = Double.POSITIVE_INFINITY;
    boolean allConverged = true;
    for (int number = 1; ; number++) {
      begin(number, w);
      Outcome outcome = solve.run(w, new Solve.Goal(number, reference, steps.cycles()), listener);
      nonlinearSteps += outcome.steps();
      krylovVectors += outcome.krylovVectors();
      leastDrop = Math.min(leastDrop, outcome.residualDrop());
      allConverged &= outcome.converged();
      if (outcome.succeeded()) {
        timeListener.onTimeStep(number, outcome, w);
      }
      if (!outcome.succeeded() || number == steps.count()) {
        return new Outcome(
            outcome.succeeded() && !allConverged ? Reason.COMPLETED : outcome.reason(),
            nonlinearSteps,
            krylovVectors,
            leastDrop,
            outcome.worst(),
            outcome.limiter(),
            outcome.seconds());
      }
    }
  }

  /** Makes w the last time level; it is also the first guess at the next. */
  private void begin(int number, double[] w) {
    steady.moveTo(number * steps.size(), w, last);
    boolean secondOrder = steps.order() == 2 && number > 1;
    rate = (secondOrder ? 1.5 : 1) / steps.size();
    for (int i = 0; i < w.length; i++) {
      history[i] = secondOrder ? 0.5 * (last[i] - w[i]) / steps.size() : 0;
      last[i] = w[i];
    }
  }
}
