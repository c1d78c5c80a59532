package dev.burnish.app.results;

import dev.burnish.app.terminal.Clock;
import dev.burnish.app.terminal.Console;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.Hotspot;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.spi.Processor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers the content of {@code summary.json}. It is made once the case has been read. */
public final class Summary {
  public static final int FORMAT = 1;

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
  public record Recorded(int timeSteps, double referenceResidual, double secondsBefore) {}

  /** Ends a phase of the run. */
  public void lap(String phase) {
    double now = clock.seconds();
    phases.put(phase, Math.rint(1000 * (now - lastLap)) / 1000);
    lastLap = now;
  }

  public Map<String, Object> of(
      FlowSolution solution, Recorded recorded, List<String> notes, List<String> warnings) {
    Outcome outcome = solution.outcome();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("status", status(outcome.reason()));
    json.put("round_off", outcome.reason() == Outcome.Reason.ROUND_OFF);
    json.put("vertices", flowCase.mesh().vertices());
    flowCase.timing().ifPresent(timing -> json.put("time_steps", recorded.timeSteps()));
    json.put("newton_steps", outcome.steps());
    json.put("krylov_vectors", outcome.krylovVectors());
    json.put("residual_drop", outcome.residualDrop());
    if (recorded.referenceResidual() > 0) {
      json.put("reference_residual", recorded.referenceResidual());
    }
    addConditions(json, solution.freestream());
    addForces(json, solution.coefficients());
    json.put("y_plus_max", Remarks.greatestYPlus(solution));
    if (!outcome.succeeded()) {
      json.put("largest_residual", describe(solution.worst()));
      json.put("limited_by", outcome.limiter());
    }
    json.put("seconds", clock.seconds());
    if (recorded.secondsBefore() > 0) {
      json.put("seconds_before_restart", recorded.secondsBefore());
    }
    json.put("notes", Stream.concat(flowCase.notes().stream(), notes.stream()).distinct().toList());
    json.put("warnings", warnings);
    json.put("threads", processor.threads());
    json.put("ranks", processor.ranks().count());
    json.put("kernels", Console.word(processor.kernels()));
    json.put("stack", stack.settings());
    json.put("seconds_by_phase", phases);
    json.put("seconds_by_component", outcome.seconds());
    return Shareable.summary(json);
  }

  private void addConditions(Map<String, Object> json, Freestream flow) {
    json.put("equations", Console.word(flowCase.equations()));
    if (flowCase.equations() == Equations.RANS) {
      json.put("turbulence_model", flow.turbulence().model().label());
    }
    json.put("mach", flow.mach());
    json.put("alpha", flow.alpha());
    if (flowCase.targetLift().isPresent()) {
      json.put("target_cl", flowCase.targetLift().getAsDouble());
    }
    json.put("sideslip", flow.sideslip());
    if (flowCase.equations() != Equations.EULER) {
      json.put("reynolds_per_length", flow.reynoldsPerLength());
    }
  }

  private void addForces(Map<String, Object> json, Coefficients coefficients) {
    Coefficients.Part total = coefficients.total();
    json.put("cl", total.lift());
    json.put("cd", total.drag());
    json.put("cd_pressure", coefficients.pressure().drag());
    json.put("cd_viscous", coefficients.viscous().drag());
    json.put("cm", total.pitch());
    if (flowCase.motion().rotates()) {
      json.put("ct", total.thrust());
      json.put("cq", total.torque());
    }
    if (flowCase.mesh().dimension() == 3) {
      json.put("c_side", total.side());
      json.put("c_roll", total.roll());
      json.put("c_yaw", total.yaw());
    }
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
