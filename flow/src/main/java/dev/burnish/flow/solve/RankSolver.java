package dev.burnish.flow.solve;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowGradient;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.cases.Problems;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.StoredSolve;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One rank's share of a discretised case, and its last solve. What computes is collective. */
public final class RankSolver {
  private final FlowCase flowCase;
  private final Stack stack;
  private final FlowResidual residual;
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private @Nullable FlowRun run;

  private RankSolver(FlowCase flowCase, Stack stack, FlowResidual residual) {
    this.flowCase = flowCase;
    this.stack = stack;
    this.residual = residual;
  }

  public static RankSolver discretise(FlowCase flowCase, Stack stack, Processor processor) {
    if (stack.createResidual(Problems.of(flowCase, stack.plugins(), processor))
        instanceof FlowResidual flow) {
      return new RankSolver(flowCase, stack, flow);
    }
    throw new BadInputException("solver.residual names a plugin that gives no flow residual");
  }

  /** Returns a solver of a case that has the same discretisation. */
  public RankSolver sharing(FlowCase other) {
    return new RankSolver(other, stack, residual);
  }

  public FlowCase flowCase() {
    return flowCase;
  }

  public FlowResidual residual() {
    return residual;
  }

  public FlowSolution solveFrom(List<StoredFlow> flows, FlowSolver.Listener listener) {
    return flows.isEmpty() ? begin(listener).fromFreestream() : begin(listener).from(flows);
  }

  public FlowSolution resume(StoredSolve checkpoint, FlowSolver.Listener listener) {
    return begin(listener).resume(checkpoint);
  }

  public List<FlowGradient> gradients(
      List<Quantity> of,
      double tolerance,
      Map<Quantity, double[]> earlier,
      FlowGradient.Listener listener) {
    return new GradientRun(flowCase.withAlpha(freestream().alpha()), residual, root())
        .of(
            of,
            stack,
            tolerance,
            earlier,
            (q, soFar) -> listener.onRestart(q, soFar) && !cancelled.get());
  }

  /** Returns the state of the last solve, or refuses one that has no gradients. */
  private double[] root() {
    FlowGradient.requireSteady(flowCase);
    return lastRun()
        .root()
        .orElseThrow(
            () -> new BadInputException("the flow has not converged, so it has no gradients"));
  }

  /** Throws an {@link IllegalStateException} if no solve has begun. */
  public FlowRun lastRun() {
    if (run == null) {
      throw new IllegalStateException("no solve has begun");
    }
    return run;
  }

  public Freestream freestream() {
    return run == null ? flowCase.freestream() : run.freestream();
  }

  public void cancel() {
    cancelled.set(true);
  }

  private FlowRun begin(FlowSolver.Listener listener) {
    // If the last solve failed, its matrices must be free before the next one's are made.
    run = null;
    run = new FlowRun(flowCase, stack, residual, listener, cancelled);
    return run;
  }
}
