package dev.burnish.benchmarks.transition;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * An airfoil in a slow stream, with natural transition.
 *
 * @param airfoil a NACA code, or a coordinate file
 * @param percent the freestream's turbulence
 */
record Section(String airfoil, double reynolds, double percent) {
  static final double MACH = 0.1;
  private static final FlowSolver.Listener SILENT = (step, density, forces) -> true;
  private static final int MOST_NEIGHBOURS = 4;

  FlowCase load(double fineness) {
    List<String> keys =
        List.of(
            "mesh.airfoil='" + airfoil + "'",
            "mesh.fineness=" + fineness,
            "flow.mach=" + MACH,
            "flow.reynolds=" + reynolds,
            "transition.turbulence_percent=" + percent);
    return CaseFile.read(Checkout.AIRFOIL_CASE, keys).load();
  }

  /** Solves as {@code polar} does: from the points before and, if that fails, the freestream. */
  static void sweep(
      FlowCase flowCase, double[] angles, Solver solver, Consumer<FlowSolution> onPoint) {
    try (Processor processor = solver.start()) {
      FlowSolver first = new FlowSolver(flowCase, solver.stack(), processor);
      List<FlowState> before = new ArrayList<>();
      for (double alpha : angles) {
        FlowSolver point = first.atAlpha(alpha);
        FlowSolution solution = point.solveFrom(before, SILENT);
        if (!solution.outcome().converged() && !before.isEmpty()) {
          solution = point.solve(SILENT);
        }
        if (solution.outcome().converged()) {
          before.add(point.checkpoint().flow());
        }
        if (before.size() > MOST_NEIGHBOURS) {
          before.remove(0);
        }
        onPoint.accept(solution);
      }
    }
  }
}
