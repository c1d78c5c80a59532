package dev.burnish.flow;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.rans.Motion;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import dev.burnish.spi.StepListener;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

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

    /**
     * Sees the end of each time step of a time-accurate case.
     *
     * @param flow gives the whole flow, during this call only
     */
    default void onTimeStep(TimeLevel level, Supplier<FlowSolution> flow) {}
  }

  /** Discretises the case. The caller closes the processor, after the last solve. */
  public FlowSolver(FlowCase flowCase, Stack stack, Processor processor) {
    this.flowCase = flowCase;
    this.stack = stack;
    FlowProblem problem =
        new FlowProblem(
            flowCase.mesh(),
            flowCase.equations(),
            flowCase.freestream(),
            flowCase.conditions(),
            flowCase.motion(),
            flowCase.timing().isEmpty(),
            processor);
    if (!(stack.createResidual(problem) instanceof FlowResidual flow)) {
      throw new BadInputException("solver.residual names a plugin that gives no flow residual");
    }
    residual = flow;
    loaded = flowCase.boundaryNames(CaseBoundary::forces);
  }

  /** Solves from an impulsive freestream start. Failing to converge is a result. */
  public FlowSolution solve(Listener listener) {
    residual.moveTo(0);
    double[] state = residual.freestreamState();
    StepListener steps =
        (step, w) -> listener.onStep(step, residual.densityResidual(w), coefficients(w));
    Outcome outcome =
        flowCase.timing().isEmpty()
            ? stack.solve(residual, state, steps)
            : march(flowCase.timing().get(), state, steps, listener);
    return solution(outcome, state);
  }

  /** Returns the two mesh vertices of each edge that lies on one of the solver's lines. */
  public int[] lineEdges() {
    return residual.lineEdges();
  }

  /** Returns the fields that {@link FlowResidual#agglomerates} describes. */
  public List<VtuWriter.Field> agglomerates(int levels) {
    return residual.agglomerates(levels);
  }

  private Outcome march(Timing timing, double[] state, StepListener steps, Listener listener) {
    Motion motion = flowCase.motion();
    return stack.march(
        residual,
        state,
        timing.steps(),
        steps,
        (number, outcome, w) -> {
          double time = number * timing.steps().size();
          TimeLevel level =
              new TimeLevel(
                  number,
                  number * timing.convectiveSize(),
                  Math.toDegrees(motion.rotation().rate() * time),
                  motion.pitch().at(time),
                  motion.plunge().at(time),
                  outcome,
                  coefficients(w));
          listener.onTimeStep(level, () -> solution(outcome, w));
        });
  }

  private FlowSolution solution(Outcome outcome, double[] state) {
    Hotspot worst =
        Hotspot.at(
            flowCase.mesh(),
            residual.meshVertex(Math.toIntExact(outcome.worst().vertex())),
            residual.equationNames().get(outcome.worst().equation()));
    Map<String, Coefficients> byBoundary = new LinkedHashMap<>();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      if (boundary.isSolid() || boundary.forces()) {
        String name = boundary.name();
        byBoundary.put(name, residual.coefficients(state, flowCase.reference(), Set.of(name)));
      }
    }
    return new FlowSolution(
        outcome,
        flowCase.freestream(),
        coefficients(state),
        byBoundary,
        worst,
        residual.movedMesh(),
        residual.surface(state),
        residual.fields(state));
  }

  private Coefficients coefficients(double[] state) {
    return residual.coefficients(state, flowCase.reference(), loaded);
  }
}
