package dev.burnish.core;

import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Factory;
import dev.burnish.spi.Layout;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSolverFactory;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.PreconditionerFactory;
import dev.burnish.spi.Residual;
import dev.burnish.spi.Smoother;
import dev.burnish.spi.SmootherFactory;
import dev.burnish.spi.Structure;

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

  static Residual wrap(Residual residual, Stopwatch stopwatch) {
    return new TimedResidual(
        residual,
        stopwatch.account("residual"),
        stopwatch.account("residual.product"),
        stopwatch.account("residual.matrix"));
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

  private record TimedResidual(
      Residual inner,
      Stopwatch.Account evaluations,
      Stopwatch.Account products,
      Stopwatch.Account matrices)
      implements Residual {
    @Override
    public Layout layout() {
      return inner.layout();
    }

    @Override
    public void evaluate(double[] state, double[] residual) {
      evaluations.time(() -> inner.evaluate(state, residual));
    }

    @Override
    public Operator linearize(double[] state) {
      Operator jacobian = inner.linearize(state);
      return (x, y) -> products.time(() -> jacobian.apply(x, y));
    }

    @Override
    public Structure structure() {
      return inner.structure();
    }

    @Override
    public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
      matrices.time(() -> inner.approximateJacobian(state, purpose, matrix));
    }

    @Override
    public void pseudoTimeDiagonal(double[] state, double[] diagonal) {
      inner.pseudoTimeDiagonal(state, diagonal);
    }

    @Override
    public void boundTimeSteps(double[] state, double[] residual, double[] diagonal) {
      inner.boundTimeSteps(state, residual, diagonal);
    }

    @Override
    public double[] equationScales() {
      return inner.equationScales();
    }

    @Override
    public long limit(double[] state, double[] update, Update kind) {
      return inner.limit(state, update, kind);
    }
  }
}
