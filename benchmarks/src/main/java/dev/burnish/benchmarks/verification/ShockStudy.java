package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A transonic airfoil on the built-in mesh: its drag, its shock, and its lift as that moves. */
final class ShockStudy {
  private static final FlowSolver.Listener SILENT = (step, density, forces) -> true;

  /** Chords on each side of the steepest rise in which pressure must not fall. */
  private static final double NEAR_SHOCK = 0.05;

  private ShockStudy() {}

  static Report report(Solver solver) {
    FlowCase flowCase =
        CaseFile.read(Checkout.shared("faults/answers/rae2822.toml"), List.of()).load();
    double[] angles = IntStream.rangeClosed(0, 10).mapToDouble(i -> 2.6 + 0.05 * i).toArray();
    double[] lifts = new double[angles.length];
    FlowSolution flow;
    try (Processor processor = solver.start()) {
      FlowSolver atLift = new FlowSolver(flowCase, solver.stack(), processor);
      flow = atLift.solve(SILENT);
      FlowState last = atLift.checkpoint().flow();
      for (int i = 0; i < angles.length; i++) {
        FlowSolver atAngle = atLift.atAlpha(angles[i]);
        FlowSolution point = atAngle.solveFrom(List.of(last), SILENT);
        lifts[i] = point.outcome().converged() ? SchemeStudies.lift(point) : Double.NaN;
        last = atAngle.checkpoint().flow();
      }
    }
    // Further aft, the lower side is above y = 0 too.
    Curve pressure = SchemeStudies.surface(flow, 1, SurfacePoint::cp).between(0, 0.9);
    DoubleSummaryStatistics rises = Arrays.stream(differences(lifts)).summaryStatistics();
    Checks checks = new Checks();
    checks.converged("Solve", flow);
    int vertices = flowCase.mesh().vertices();
    checks.quiet().add("Vertices", Numbers.count(vertices), "at most 20,000", vertices <= 20_000);
    checks.within("cd", SchemeStudies.drag(flow), 0.0186, 0.0004);
    checks.between("Largest fall of cp at the shock", overshoot(pressure), 0, 0.02);
    checks.add(
        "Rise of cl in each 0.05°",
        Numbers.fixed(rises.getMin(), 4) + " to " + Numbers.fixed(rises.getMax(), 4),
        "above 0",
        rises.getMin() > 0);
    Report report = checks.report();
    report.add(
        new Figure(
            "shock",
            "The shock on the RAE 2822, and the lift as it moves",
            List.of(
                Panel.pressure("Upper side at cl = 0.824", "x / c").line("Burnish", pressure),
                new Panel("Lift", "Angle of attack, degrees", "cl")
                    .line("Burnish", new Curve(angles, lifts)))));
    return report;
  }

  /** Returns the most that the pressure falls from one vertex to the next, near the shock. */
  private static double overshoot(Curve pressure) {
    Curve aft = pressure.between(0.2, 0.9);
    double[] rises = differences(aft.y());
    int steepest =
        IntStream.range(0, rises.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> rises[i]))
            .orElseThrow();
    double shock = aft.x()[steepest];
    double[] near = differences(aft.between(shock - NEAR_SHOCK, shock + NEAR_SHOCK).y());
    return Math.max(0, -Arrays.stream(near).min().orElseThrow());
  }

  private static double[] differences(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
  }
}
