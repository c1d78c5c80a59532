package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.harness.Machine;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowSolver;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Step;

/**
 * The work of one solve.
 *
 * @param seconds from the starting state to the last step, so without the set-up
 * @param smoothing the smoother's share of the time, with the components inside it
 */
record TimedSolve(
    boolean converged,
    String ending,
    int steps,
    int vectors,
    double seconds,
    double smoothing,
    String machine) {
  static final int MOST_VECTORS = 10_000;

  /** Gives up after the step that reaches {@link #MOST_VECTORS}. */
  static TimedSolve of(FlowSolver solver) {
    Watch watch = new Watch();
    // What an earlier solve left must not be collected in this one's time.
    System.gc();
    Outcome outcome = solver.solve(watch).outcome();
    return new TimedSolve(
        outcome.converged(),
        outcome.reason() == Outcome.Reason.INTERRUPTED ? "vector-limit" : Endings.reason(outcome),
        outcome.steps(),
        outcome.krylovVectors(),
        watch.seconds,
        outcome.smootherShare(),
        Machine.describe());
  }

  String describe() {
    return Numbers.work(steps, vectors)
        + " / "
        + Numbers.fixed(seconds, 1)
        + (converged ? "" : ", " + ending);
  }

  private static final class Watch implements FlowSolver.Listener {

    private boolean started;
    private long start;
    private int vectors;
    private double seconds;

    @Override
    public boolean onStep(Step step, double densityResidual, Coefficients coefficients) {
      if (!started) {
        started = true;
        start = System.nanoTime();
      }
      seconds = 1e-9 * (double) (System.nanoTime() - start);
      vectors += step.krylovVectors();
      return vectors < MOST_VECTORS;
    }
  }
}
