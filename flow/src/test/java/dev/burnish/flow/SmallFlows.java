package dev.burnish.flow;

import dev.burnish.core.Plugins;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.List;

/** Solvers for a coarse airfoil, on threads that it closes. */
final class SmallFlows implements AutoCloseable {
  static final FlowSolver.Listener TO_THE_END = (step, density, forces) -> true;
  static final String NO_VORTEX = "boundaries.farfield={type='farfield', vortex=false}";
  static final String EULER = "flow.equations=euler";

  private static final Plugins PLUGINS = Plugins.discover();

  private final Processor processor;

  SmallFlows(int threads) {
    processor = Processor.start(threads, Kernels.best());
  }

  static CaseFile airfoil(String... settings) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "mesh={airfoil=\"naca2412\", fineness=0.2}",
                "flow={mach=0.4, alpha=2, reynolds=1e6}"));
    all.addAll(List.of(settings));
    return CaseFile.of(all);
  }

  FlowSolver solver(String... settings) {
    return solver(airfoil(settings));
  }

  FlowSolver solver(CaseFile file) {
    return new FlowSolver(file.load(), file.stack(PLUGINS), processor);
  }

  static double lift(FlowSolution solution) {
    return solution.coefficients().total().lift();
  }

  @Override
  public void close() {
    processor.close();
  }
}
