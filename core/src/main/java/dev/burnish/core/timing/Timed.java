package dev.burnish.core.timing;

import dev.burnish.core.plugins.Kind;
import dev.burnish.spi.Approximation;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.LinearSolver;
import dev.burnish.spi.LinearSystem;
import dev.burnish.spi.Memory;
import dev.burnish.spi.Operator;
import dev.burnish.spi.Preconditioner;
import dev.burnish.spi.Residual;
import dev.burnish.spi.ResidualWrapper;
import dev.burnish.spi.Resumable;
import dev.burnish.spi.Smoother;
import java.util.function.Supplier;

/** Wrappers that charge a component's time to its account, so that plugins need no timers. */
public final class Timed {
  private Timed() {}

  /** Takes what saves the component together with those that it nests. */
  public static Object wrap(
      Kind kind, Object component, Stopwatch stopwatch, String key, Resumable family) {
    Stopwatch.Account account = stopwatch.account(key);
    if (kind == Kind.SMOOTHER) {
      return new TimedSmoother((Smoother) component, account, family);
    }
    if (kind == Kind.LINEAR_SOLVER) {
      return new TimedSolver((LinearSolver) component, account, family);
    }
    if (kind == Kind.PRECONDITIONER) {
      String slot = key.substring(key.lastIndexOf('.') + 1);
      return new TimedPreconditioner((Preconditioner) component, stopwatch, slot, family);
    }
    return component;
  }

  /** Takes the dotted key to charge the residual's work to. */
  public static Residual wrap(
      Residual residual, Stopwatch stopwatch, String key, Supplier<BlockMatrix> workMatrix) {
    return new TimedResidual(
        residual,
        stopwatch.account(key),
        stopwatch.account(key + ".product"),
        stopwatch.account(key + ".matrix"),
        workMatrix);
  }

  private record TimedSmoother(Smoother inner, Stopwatch.Account account, Resumable family)
      implements Smoother {
    @Override
    public void smooth(double[] state) {
      account.time(() -> inner.smooth(state));
    }

    @Override
    public void mend(double[] state) {
      account.time(() -> inner.mend(state));
    }

    @Override
    public void remember(Memory memory) {
      family.remember(memory);
    }
  }

  private record TimedSolver(LinearSolver inner, Stopwatch.Account account, Resumable family)
      implements LinearSolver {
    @Override
    public Result solve(LinearSystem system, double[] b, double[] x) {
      Result[] result = new Result[1];
      account.time(() -> result[0] = inner.solve(system, b, x));
      return result[0];
    }

    @Override
    public void remember(Memory memory) {
      family.remember(memory);
    }
  }

  private record TimedPreconditioner(
      Preconditioner inner, Stopwatch stopwatch, String slot, Resumable family)
      implements Preconditioner {
    @Override
    public void remember(Memory memory) {
      family.remember(memory);
    }

    @Override
    public Approximation approximation() {
      return inner.approximation();
    }

    @Override
    public void factor(BlockMatrix matrix) {
      stopwatch.nested(slot).time(() -> inner.factor(matrix));
    }

    @Override
    public void apply(double[] x, double[] y) {
      stopwatch.nested(slot).time(() -> inner.apply(x, y));
    }
  }

  /** Coarse residuals are charged to the smoother that uses them. */
  private static final class TimedResidual extends ResidualWrapper {
    private final Residual inner;
    private final Stopwatch.Account evaluations;
    private final Stopwatch.Account products;
    private final Stopwatch.Account matrices;
    private final Supplier<BlockMatrix> workMatrix;

    TimedResidual(
        Residual inner,
        Stopwatch.Account evaluations,
        Stopwatch.Account products,
        Stopwatch.Account matrices,
        Supplier<BlockMatrix> workMatrix) {
      super(inner);
      this.inner = inner;
      this.evaluations = evaluations;
      this.products = products;
      this.matrices = matrices;
      this.workMatrix = workMatrix;
    }

    @Override
    public BlockMatrix workMatrix() {
      return workMatrix.get();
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
    public Operator linearizeTransposed(double[] state) {
      Operator transpose = inner.linearizeTransposed(state);
      return (x, y) -> products.time(() -> transpose.apply(x, y));
    }

    @Override
    public void approximateJacobian(double[] state, Approximation purpose, BlockMatrix matrix) {
      matrices.time(() -> super.approximateJacobian(state, purpose, matrix));
    }
  }
}
