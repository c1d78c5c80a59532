package dev.burnish.core;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Factory;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;

/** Wrappers that charge a component's time to its account, so that plugins need no timers. */
final class Timed {
  private Timed() {}

  static Object wrap(Factory<?, ?> factory, Object component, Stopwatch.Account account) {
    if (factory instanceof SmootherFactory) {
      return (Smoother) state -> account.time(() -> ((Smoother) component).smooth(state));
    }
    if (factory instanceof LinearSolverFactory) {
      return (LinearSolver)
          (system, b, x) -> {
            LinearSolver.Result[] result = new LinearSolver.Result[1];
            account.time(() -> result[0] = ((LinearSolver) component).solve(system, b, x));
            return result[0];
          };
    }
    if (factory instanceof PreconditionerFactory) {
      return new TimedPreconditioner((Preconditioner) component, account);
    }
    return component;
  }

  /** Takes the dotted key to charge the residual's work to. */
  static Residual wrap(Residual residual, Stopwatch stopwatch, String key) {
    return new TimedResidual(
        residual,
        stopwatch.account(key),
        stopwatch.account(key + ".product"),
        stopwatch.account(key + ".matrix"));
  }

  private record TimedPreconditioner(Preconditioner inner, Stopwatch.Account account)
      implements Preconditioner {
    @Override
    public Approximation approximation() {
      return inner.approximation();
    }

    @Override
    public void factor(BlockMatrix matrix) {
      account.time(() -> inner.factor(matrix));
    }

    @Override
    public void apply(double[] x, double[] y) {
      account.time(() -> inner.apply(x, y));
    }
  }

  /** Coarse residuals are charged to the smoother that uses them. */
  private static final class TimedResidual extends ResidualWrapper {
    private final Stopwatch.Account evaluations;
    private final Stopwatch.Account products;
    private final Stopwatch.Account matrices;

    TimedResidual(
        Residual inner,
        Stopwatch.Account evaluations,
        Stopwatch.Account products,
        Stopwatch.Account matrices) {
      super(inner);
      this.evaluations = evaluations;
      this.products = products;
      this.matrices = matrices;
    }

    @Override
    public void evaluate(double[] state, double[] residual) {
      evaluations.time(() -> super.evaluate(state, residual));
    }

    @Override
    public Operator linearize(double[] state) {
      Operator jacobian = super.linearize(state);
      return (x, y) -> products.time(() -> jacobian.apply(x, y));
    }

    @Override
    public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
      matrices.time(() -> super.approximateJacobian(state, purpose, matrix));
    }
  }
}
