package dev.burnish.app;

import dev.burnish.core.Outcome;
import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.Hotspot;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Step;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a person sees of a run: what is solved, a line for each step, and the verdict. */
final class RunLog {
  private final Console console;
  private final Clock clock;
  private final FlowCase flowCase;
  private final boolean rotor;

  RunLog(Console console, Clock clock, FlowCase flowCase) {
    this.flowCase = flowCase;
    this.rotor = flowCase.motion().rotates();
    this.console = console;
    this.clock = clock;
  }

  void introduce(Stack stack, Processor processor) {
    flowCase.notes().forEach(note -> console.line("note: " + note));
    console.format(
        "Mesh        %dD, %,d vertices", flowCase.mesh().dimension(), flowCase.mesh().vertices());
    console.line(
        flowCase.boundaries().stream()
            .map(boundary -> boundary.name() + " = " + boundary.type())
            .collect(Collectors.joining(", ", "Boundaries  ", "")));
    console.line("Flow        " + describe(flowCase.equations(), flowCase.freestream()));
    describeMotion();
    console.format(
        "Solver      preset %s, %s kernels, %d thread%s",
        String.valueOf(stack.settings().get("preset")),
        Console.word(processor.kernels()),
        processor.threads(),
        processor.threads() == 1 ? "" : "s");
    console.format(
        "\n step  seconds  orders       cfl  length  vectors %11s %11s",
        rotor ? "ct" : "cl", rotor ? "cq" : "cd");
  }

  void step(Step step, Coefficients.Part forces) {
    if (step.timeStep() > 0 && step.number() == 0) {
      console.line("time step " + step.timeStep());
    }
    console.format(
        "%5d %8.2f %7.2f %9.2e %7.2f %8d %11.6f %11.7f%s",
        step.number(),
        clock.seconds(),
        step.residualDrop(),
        step.cfl(),
        step.stepLength(),
        step.krylovVectors(),
        rotor ? forces.thrust() : forces.lift(),
        rotor ? forces.torque() : forces.drag(),
        step.accepted() ? "" : "  rejected");
  }

  void verdict(FlowSolution solution, Path folder) {
    Outcome outcome = solution.outcome();
    console.format(
        "\n%s: %.1f orders in %d steps, %d Krylov vectors and %.1f s.",
        headline(outcome.reason()),
        outcome.residualDrop(),
        outcome.steps(),
        outcome.krylovVectors(),
        clock.seconds());
    if (!outcome.succeeded()) {
      diagnose(outcome, solution.worst());
    }
    Coefficients coefficients = solution.coefficients();
    console.format(
        "  cl %10.6f\n  cd %11.7f  (pressure %.7f, friction %.7f)\n  cm %10.6f   (nose up positive)",
        coefficients.total().lift(),
        coefficients.total().drag(),
        coefficients.pressure().drag(),
        coefficients.viscous().drag(),
        coefficients.total().pitch());
    if (rotor) {
      console.format(
          "  ct %11.7f\n  cq %12.8f", coefficients.total().thrust(), coefficients.total().torque());
    }
    console.line("Results are in " + folder);
  }

  static String describe(Equations equations, Freestream flow) {
    String name =
        switch (equations) {
          case EULER -> "Euler";
          case LAMINAR -> "laminar";
          case RANS -> "RANS with SA-neg";
        };
    return name
        + (", Mach " + flow.mach() + ", alpha " + flow.alpha())
        + (flow.sideslip() == 0 ? "" : ", sideslip " + flow.sideslip())
        + (equations == Equations.EULER
            ? ""
            : String.format(
                Locale.ROOT,
                ", Reynolds %.4g per mesh unit, %s K",
                flow.reynoldsPerLength(),
                flow.temperature()));
  }

  private void describeMotion() {
    if (rotor) {
      Motion.Rotation rotation = flowCase.motion().rotation();
      console.format(
          "Rotation    tip Mach %s at radius %s, tilted %s degrees%s",
          rotation.tipMach(),
          rotation.radius(),
          rotation.tilt(),
          flowCase.timing().isEmpty() ? "; steady in the turning frame" : "");
    }
    flowCase
        .timing()
        .ifPresent(
            timing ->
                console.format(
                    "Time        %d steps of BDF%d, each %.4g reference lengths of travel",
                    timing.steps().count(), timing.steps().order(), timing.convectiveSize()));
  }

  private void diagnose(Outcome outcome, Hotspot worst) {
    console.format(
        "The largest residual is in the %s equation at %s, vertex %d, %s the boundary \"%s\".",
        worst.equation(),
        Console.point(worst.position()),
        worst.vertex(),
        worst.distance() == 0 ? "on" : String.format(Locale.ROOT, "%.3g from", worst.distance()),
        worst.nearestBoundary());
    if (outcome.reason() != Outcome.Reason.INTERRUPTED) {
      console.line("The last steps were limited by " + outcome.limiter() + ".");
      console.line(
          outcome.reason() == Outcome.Reason.STEP_LIMIT
              ? "The best state is kept. If the residual was still falling, raise solver.max_steps."
              : "The best state is kept. Look at the mesh there; or the flow may not be steady.");
    }
  }

  private static String headline(Outcome.Reason reason) {
    return switch (reason) {
      case CONVERGED -> "Converged";
      case ROUND_OFF -> "Converged to round-off";
      case COMPLETED -> "Completed, with fixed cycles";
      case STALLED -> "Not converged, stalled";
      case STEP_LIMIT -> "Not converged, out of steps";
      case INTERRUPTED -> "Not converged, interrupted";
    };
  }
}
