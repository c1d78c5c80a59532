package dev.burnish.core;

import dev.burnish.core.Outcome.Reason;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.StepListener;
import java.util.function.Function;

/** Steps through time. One solver serves every step, so its CFL number carries over. */
final class March implements SolveDriver {
  private final Residual steady;
  private final TimeSteps steps;
  private final TimeStepListener timeListener;
  private final double[] last;
  private final double[] history;
  private final StepLoop loop;
  private double reference;
  private int number;
  private boolean reported;

  // Of the time steps before the one under way.
  private int nonlinearSteps;
  private int krylovVectors;
  private double leastDrop;
  private boolean allConverged;

  /** Takes what builds a solver for the residual of whichever time step is under way. */
  March(
      Residual steady,
      TimeSteps steps,
      TimeStepListener timeListener,
      Function<Residual, StepLoop> wiring) {
    this.steady = steady;
    this.steps = steps;
    this.timeListener = timeListener;
    this.last = steady.layout().newVector();
    this.history = steady.layout().newVector();
    this.loop = wiring.apply(new BackwardDifference(steady, this::rate, last, history));
  }

  StepLoop loop() {
    return loop;
  }

  @Override
  public void start(double[] w, double norm, StepListener listener) {
    steady.moveTo(0);
    steady.evaluate(w, last);
    reference = norm > 0 ? norm : steady.layout().norm(last, steady.equationScales());
    number = 0;
    nonlinearSteps = 0;
    krylovVectors = 0;
    leastDrop = Double.POSITIVE_INFINITY;
    allConverged = true;
    startNext(w, listener);
  }

  @Override
  public void resume(double[] w) {
    steady.moveTo(number * steps.size());
    loop.resume(w);
  }

  @Override
  public Outcome finish(double[] w, StepListener listener) {
    while (true) {
      Outcome outcome = loop.finish(w, number, steps.cycles(), listener);
      if (outcome.succeeded() && !reported) {
        reported = true;
        timeListener.onTimeStep(number, outcome, w);
      }
      if (!outcome.succeeded()) {
        return total(outcome.reason(), outcome);
      }
      if (number >= steps.count()) {
        return total(allConverged ? outcome.reason() : Reason.COMPLETED, outcome);
      }
      if (loop.wasAskedToStop()) {
        return total(Reason.INTERRUPTED, outcome);
      }
      nonlinearSteps += outcome.steps();
      krylovVectors += outcome.krylovVectors();
      leastDrop = Math.min(leastDrop, outcome.residualDrop());
      allConverged &= outcome.converged();
      startNext(w, listener);
    }
  }

  @Override
  public void remember(Memory memory) {
    Memory time = memory.within("time");
    if (time.keep("size", steps.size()) != steps.size()
        || time.keep("order", steps.order()) != steps.order()) {
      throw new BadInputException("the saved solve had time steps of another size or order");
    }
    time.keep("last", last);
    time.keep("history", history);
    reference = time.keep("reference", reference);
    number = time.keep("number", number);
    reported = time.keep("reported", reported);
    nonlinearSteps = time.keep("steps", nonlinearSteps);
    krylovVectors = time.keep("krylov_vectors", krylovVectors);
    leastDrop = time.keep("least_drop", leastDrop);
    allConverged = time.keep("all_converged", allConverged);
    loop.remember(memory);
  }

  private Outcome total(Reason reason, Outcome latest) {
    return new Outcome(
        reason,
        nonlinearSteps + latest.steps(),
        krylovVectors + latest.krylovVectors(),
        Math.min(leastDrop, latest.residualDrop()),
        latest.worst(),
        latest.limiter(),
        latest.seconds(),
        latest.warnings(),
        latest.residualNorm(),
        latest.smootherRuns());
  }

  /** Makes w the last time level; it is also the first guess at the next. */
  private void startNext(double[] w, StepListener listener) {
    number++;
    reported = false;
    steady.moveTo(number * steps.size(), w, last);
    boolean secondOrder = isSecondOrder();
    for (int i = 0; i < w.length; i++) {
      history[i] = secondOrder ? 0.5 * (last[i] - w[i]) / steps.size() : 0;
      last[i] = w[i];
    }
    loop.start(w, number, reference, listener);
  }

  private boolean isSecondOrder() {
    return steps.order() == 2 && number > 1;
  }

  private double rate() {
    return (isSecondOrder() ? 1.5 : 1) / steps.size();
  }
}
