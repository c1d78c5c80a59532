package dev.burnish.benchmarks.design;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.FlowState;
import dev.burnish.flow.design.Optimization;
import dev.burnish.flow.design.Problem;
import dev.burnish.flow.design.SolvedFlows;
import dev.burnish.flow.design.Trial;
import dev.burnish.mesh.Mesh;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.List;
import java.util.function.Consumer;

/**
 * An optimisation that has ended, on one thread.
 *
 * @param mesh the best design's
 * @param coldSolves its time, over that of one solve of the first shape at each flight condition
 */
record Optimized(Optimization search, Mesh mesh, double coldSolves) {
  /** The cold solves come last, when the code is compiled, which only counts against the search. */
  static Optimized of(CaseFile file, Kernels kernels, Consumer<String> progress) {
    Stack stack = file.stack(Plugins.discover());
    try (Processor processor = Processor.start(1, kernels)) {
      double start = seconds();
      Problem problem = Problem.of(file, "the case");
      SolvedFlows flows =
          new SolvedFlows(problem, stack, processor, (condition, solve, orders) -> true);
      Optimization search = new Optimization(problem, Optimization.Memory.NONE);
      for (int number = 0; search.end().isEmpty(); number++) {
        search.advance(flows);
        Trial trial = search.trials().get(number);
        progress.accept(
            number
                + " "
                + trial.verdict()
                + " "
                + trial.points().stream().map(point -> point.cd().value()).toList()
                + " "
                + trial.work());
      }
      double[] x = search.trials().get(search.best()).x();
      Mesh mesh = problem.shapes().meshOf(x);
      FlowCase last = problem.cases().get(0).withMesh(mesh);
      solve(last, flows.startOf(last, 0, x, search.base()), stack, processor);
      double optimized = seconds();
      problem.cases().forEach(first -> solve(first, List.of(), stack, processor));
      return new Optimized(search, mesh, (optimized - start) / (seconds() - optimized));
    }
  }

  private static void solve(FlowCase flowCase, List<FlowState> start, Stack stack, Processor on) {
    new FlowSolver(flowCase, stack, on).solveFrom(start, (step, density, forces) -> true);
  }

  /** Of the processor, for the whole process. */
  private static double seconds() {
    return 1e-3
        * (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  Trial first() {
    return search.trials().get(0);
  }

  Trial best() {
    return search.trials().get(search.best());
  }

  /** Returns the share of the weighted drag that is gone. */
  double gain() {
    return 1 - search.problem().objective(best()) / search.problem().objective(first());
  }
}
