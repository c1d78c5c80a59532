package dev.burnish.flow;

import dev.burnish.core.Plugins;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Processor;
import java.util.ArrayList;
import java.util.List;

/** Solvers for a coarse airfoil, on threads that it closes. */
public final class SmallFlows implements AutoCloseable {
  public static final FlowSolver.Listener TO_THE_END = (step, density, forces) -> true;
  public static final String NO_VORTEX = "boundaries.farfield={type='farfield', vortex=false}";
  public static final String EULER = "flow.equations=euler";

  /** Makes Newton's steps the whole of a solve's work. */
  public static final String UNSMOOTHED = "solver.smoother.type=none";

  private static final Plugins PLUGINS = Plugins.discover();

  private final Processor processor;

  public SmallFlows(int threads) {
    processor = Processor.start(threads, Kernels.best());
  }

  public static CaseFile airfoil(String... settings) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "mesh={airfoil=\"naca2412\", fineness=0.2}",
                "flow={mach=0.4, alpha=2, reynolds=1e6}"));
    all.addAll(List.of(settings));
    return CaseFile.of(all);
  }

  public FlowSolver solver(String... settings) {
    return solver(airfoil(settings));
  }

  public FlowSolver solver(CaseFile file) {
    return new FlowSolver(file.load(), file.stack(PLUGINS), processor);
  }

  public static double lift(FlowSolution solution) {
    return solution.coefficients().total().lift();
  }

  @Override
  public void close() {
    processor.close();
  }
}
