package dev.burnish.benchmarks.harness;

import dev.burnish.core.Plugins;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a benchmark solves its cases.
 *
 * @param settings assignments within the {@code [solver]} table; later ones win
 */
public record Solver(Kernels kernels, int threads, List<String> settings) {
  public static final Plugins PLUGINS = Plugins.discover();

  public Solver onOneThread() {
    return new Solver(kernels, 1, settings);
  }

  /** Adds settings, over which the present ones keep the last word. */
  public Solver assuming(List<String> others) {
    return new Solver(kernels, threads, Stream.concat(others.stream(), settings.stream()).toList());
  }

  /** Goes through a case file, so that settings mean what they mean to {@code burnish run}. */
  public Stack stack() {
    Stream<String> table = settings.stream().map(setting -> "solver." + setting);
    List<String> overrides = Stream.concat(Stream.of("flow.equations=euler"), table).toList();
    return CaseFile.read(Checkout.AIRFOIL_CASE, overrides).stack(PLUGINS);
  }

  public Processor start() {
    return Processor.start(threads, kernels);
  }

  public FlowSolution solve(FlowCase flowCase) {
    try (Processor processor = start()) {
      return new FlowSolver(flowCase, stack(), processor).solve((step, density, forces) -> true);
    }
  }
}
