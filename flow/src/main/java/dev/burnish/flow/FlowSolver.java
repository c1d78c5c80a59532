package dev.burnish.flow;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A case, discretised and ready to be solved. One thread at a time may use it. */
public final class FlowSolver {
  private final FlowCase flowCase;
  private final Stack stack;
  private final FlowResidual residual;
  private final Set<String> loaded;

  /** Watches a solve, on the thread that runs it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Sees the start and every step.
     *
     * @param densityResidual the root mean square of the unscaled mass imbalance
     * @return whether the solve should go on
     */
    boolean onStep(Step step, double densityResidual, Coefficients coefficients);
  }

  /** Discretises the case. The caller closes the processor, after the last solve. */
  public FlowSolver(FlowCase flowCase, Stack stack, Processor processor) {
    this.flowCase = flowCase;
    this.stack = stack;
    Map<String, BoundaryCondition> conditions = new LinkedHashMap<>();
    flowCase.boundaries().forEach(b -> conditions.put(b.name(), b.condition()));
    FlowProblem problem =
        new FlowProblem(
            flowCase.mesh(), flowCase.equations(), flowCase.freestream(), conditions, processor);
    if (!(stack.createResidual(problem) instanceof FlowResidual flow)) {
      throw new BadInputException("solver.residual names a plugin that gives no flow residual");
    }
    residual = flow;
    loaded = flowCase.boundaryNames(CaseBoundary::forces);
  }

  /** Solves from an impulsive freestream start. Failing to converge is a result. */
  public FlowSolution solve(Listener listener) {
    double[] state = residual.freestreamState();
    Outcome outcome =
        stack.solve(
            residual,
            state,
            (step, w) -> listener.onStep(step, residual.densityResidual(w), coefficients(w)));
    Hotspot worst =
        Hotspot.at(
            flowCase.mesh(),
            residual.meshVertex(Math.toIntExact(outcome.worst().vertex())),
            residual.equationNames().get(outcome.worst().equation()));
    return new FlowSolution(
        outcome, coefficients(state), worst, residual.surface(state), residual.fields(state));
  }

  private Coefficients coefficients(double[] state) {
    return residual.coefficients(state, flowCase.reference(), loaded);
  }
}
