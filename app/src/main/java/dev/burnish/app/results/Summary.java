package dev.burnish.app.results;

import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.Hotspot;
import dev.burnish.flow.walls.HingeMoment;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.Processor;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gathers what a run leaves: its result, and {@code summary.json}. It is made once the case has
 * been read.
 */
public final class Summary {
  private static final int FORMAT = 1;

  private final FlowCase flowCase;
  private final Stack stack;
  private final Processor processor;
  private final Clock clock;
  private final Map<String, Double> phases = new LinkedHashMap<>();
  private double lastLap;

  public Summary(FlowCase flowCase, Stack stack, Processor processor, Clock clock) {
    this.flowCase = flowCase;
    this.stack = stack;
    this.processor = processor;
    this.clock = clock;
    lap("read");
  }

  /**
   * What only the watcher of a solve knows.
   *
   * @param referenceResidual what drops are counted from, or 0 if no step has shown it
   */
  public record Recorded(
      int timeSteps,
      double referenceResidual,
      double secondsBefore,
      NumberRows history,
      NumberRows forces) {}

  /** Ends a phase of the run. */
  public void lap(String phase) {
    double now = clock.seconds();
    phases.put(phase, Math.rint(1000 * (now - lastLap)) / 1000);
    lastLap = now;
  }

  public RunResult result(
      FlowSolution solution, Recorded recorded, List<String> notes, List<String> warnings) {
    Stream<String> allNotes = Stream.concat(flowCase.notes().stream(), notes.stream());
    return new RunResult(
        solution.outcome(),
        solution.worst(),
        figures(solution, recorded),
        Shareable.texts(allNotes.distinct().toList()),
        Shareable.texts(warnings),
        Shareable.table(Table.of(stack.settings()).flat()),
        Digits.counted(processor.threads(), "thread")
            + ", "
            + Console.word(processor.kernels())
            + " kernels",
        recorded.history(),
        recorded.forces());
  }

  public Map<String, Object> json(RunResult result, FlowSolution solution, Recorded recorded) {
    Outcome outcome = result.outcome();
    Map<String, Object> json = begin(outcome);
    json.put("round_off", outcome.reason() == Outcome.Reason.ROUND_OFF);
    json.put("vertices", flowCase.mesh().vertices());
    json.put("equations", Console.word(flowCase.equations()));
    if (flowCase.equations() == Equations.RANS) {
      json.put("turbulence_model", solution.freestream().turbulence().label());
    }
    result.figures().forEach((figure, value) -> json.put(figure.key, value));
    if (recorded.referenceResidual() > 0) {
      json.put("reference_residual", recorded.referenceResidual());
    }
    json.put("y_plus_max", Remarks.greatestYPlus(solution));
    json.put("boundaries", BoundaryResults.json(flowCase, solution));
    if (!outcome.succeeded()) {
      json.put("largest_residual", describe(result.worst()));
      json.put("limited_by", Shareable.text(outcome.limiter()));
    }
    json.put("notes", result.notes());
    json.put("warnings", result.warnings());
    json.put("seconds_by_phase", phases);
    return end(json, outcome, stack, processor);
  }

  /** Returns the summary of a solve that is no flow's, which has ended just now. */
  public static Map<String, Object> ofEquations(
      Outcome outcome,
      long vertices,
      List<String> notes,
      Stack stack,
      Processor processor,
      Clock clock) {
    Map<String, Object> json = begin(outcome);
    json.put("vertices", vertices);
    work(outcome, clock).forEach((figure, value) -> json.put(figure.key, value));
    json.put("residual_norm", outcome.residualNorm());
    json.put("notes", Shareable.texts(notes));
    json.put("warnings", Shareable.texts(outcome.warnings()));
    return end(json, outcome, stack, processor);
  }

  private static Map<String, Object> begin(Outcome outcome) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("status", status(outcome.reason()));
    return json;
  }

  private static Map<String, Object> end(
      Map<String, Object> json, Outcome outcome, Stack stack, Processor processor) {
    json.put("smoother", SmootherAccount.json(outcome));
    json.put("threads", processor.threads());
    json.put("ranks", processor.ranks().count());
    json.put("kernels", Console.word(processor.kernels()));
    json.put("stack", Shareable.table(stack.settings()));
    json.put("seconds_by_component", outcome.seconds());
    return json;
  }

  private static Map<Figure, Number> work(Outcome outcome, Clock clock) {
    Map<Figure, Number> figures = new EnumMap<>(Figure.class);
    figures.put(Figure.STEPS, outcome.steps());
    figures.put(Figure.VECTORS, outcome.krylovVectors());
    figures.put(Figure.ORDERS, outcome.residualDrop());
    figures.put(Figure.SECONDS, clock.seconds());
    return figures;
  }

  private Map<Figure, Number> figures(FlowSolution solution, Recorded recorded) {
    Freestream flow = solution.freestream();
    Map<Figure, Number> figures = work(solution.outcome(), clock);
    figures.putAll(Figure.forces(solution.coefficients(), flowCase));
    HingeMoment.of(flowCase, solution).ifPresent(moment -> figures.put(Figure.HINGE, moment));
    figures.putAll(LayerFigures.of(flowCase, solution));
    figures.put(Figure.MACH, flow.mach());
    figures.put(Figure.ALPHA, flow.alpha());
    figures.put(Figure.SIDESLIP, flow.sideslip());
    flowCase.targetLift().ifPresent(target -> figures.put(Figure.TARGET, target));
    flowCase.timing().ifPresent(timing -> figures.put(Figure.TIME_STEPS, recorded.timeSteps()));
    if (flowCase.equations() != Equations.EULER) {
      figures.put(Figure.REYNOLDS, flow.reynoldsPerLength());
    }
    if (recorded.secondsBefore() > 0) {
      figures.put(Figure.SECONDS_BEFORE, recorded.secondsBefore());
    }
    return figures;
  }

  private static Map<String, Object> describe(Hotspot worst) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("equation", worst.equation());
    json.put("vertex", worst.vertex());
    json.put("position", worst.position());
    json.put("nearest_boundary", worst.nearestBoundary());
    json.put("distance", worst.distance());
    return json;
  }

  public static String status(Outcome.Reason reason) {
    return switch (reason) {
      case CONVERGED, ROUND_OFF -> "converged";
      case COMPLETED -> "completed";
      case STALLED -> "stalled";
      case STEP_LIMIT -> "step-limit";
      case INTERRUPTED -> "interrupted";
    };
  }
}
