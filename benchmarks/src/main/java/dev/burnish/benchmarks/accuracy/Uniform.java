package dev.burnish.benchmarks.accuracy;

import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.rans.Coefficients;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.List;

/** Solves an airfoil's flow on uniformly finer meshes, each from the last. */
final class Uniform {
  private final Family family;
  private final Solver solver;
  private List<FlowState> start = List.of();

  Uniform(Family family, Solver solver) {
    this.family = family;
    this.solver = solver;
  }

  List<Coefficients.Part> on(double... finenesses) {
    return Arrays.stream(finenesses)
        .mapToObj(fineness -> next(fineness).coefficients().total())
        .toList();
  }

  FlowSolution next(double fineness) {
    try (Processor processor = solver.start()) {
      FlowSolver flow =
          new FlowSolver(family.on("mesh.fineness=" + fineness).load(), solver.stack(), processor);
      FlowSolution solution = flow.solveFrom(start, (step, density, forces) -> true);
      if (!solution.outcome().converged()) {
        throw new IllegalStateException(
            family.name() + " has not converged at fineness " + fineness);
      }
      start = List.of(flow.checkpoint().flow());
      return solution;
    }
  }
}
