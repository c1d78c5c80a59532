package dev.burnish.benchmarks.geometry;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Stack;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.MeshError;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Holds the example of the ONERA M6, and its error bars, to the published grid limits. */
@Command(name = "m6-wing", description = "Solve the ONERA M6 from its sections. Needs Gmsh.")
public final class OneraM6Command extends Benchmark {
  private static final List<Limit> LIMITS =
      List.of(
          new Limit(Quantity.CL, 0.271, 0.02 * 0.271, 4), new Limit(Quantity.CD, 0.0171, 6e-4, 5));

  private String shown = "";

  private record Limit(Quantity quantity, double value, double tolerance, int decimals) {}

  @Override
  protected void run() throws IOException {
    CaseFile file =
        CaseFile.read(
            Checkout.ROOT.resolve("examples/onera-m6.toml"),
            Stream.concat(
                    Stream.of("accuracy.estimate=true"), settings.stream().map(s -> "solver." + s))
                .toList());
    FlowCase flowCase = file.load();
    Map<Quantity, MeshError.Bar> bars = bars(file, flowCase);
    Report report = new Report();
    String title = "ONERA M6, " + Numbers.count(flowCase.mesh().vertices()) + " vertices";
    MarkdownTable table = new MarkdownTable(title, "Burnish", "Bar", "Grid limit");
    for (Limit limit : LIMITS) {
      MeshError.Bar bar = Objects.requireNonNull(bars.get(limit.quantity));
      double error = Math.abs(bar.value() - limit.value);
      table.add(
          limit.quantity.key(),
          report.checked(Numbers.fixed(bar.value(), limit.decimals), error <= limit.tolerance),
          report.checked("± " + Numbers.fixed(bar.error(), limit.decimals), error <= bar.error()),
          limit.value);
    }
    report.add(table);
    publish(ShapesCommand.PAGE, "onera-m6", report);
  }

  private Map<Quantity, MeshError.Bar> bars(CaseFile file, FlowCase flowCase) {
    Stack stack = file.stack(Solver.PLUGINS);
    try (Processor processor = solver().start()) {
      FlowSolver flow = new FlowSolver(flowCase, stack, processor);
      FlowSolution solution = flow.solve((step, density, forces) -> true);
      print(Endings.reason(solution.outcome()) + " in " + solution.outcome().steps() + " steps");
      return MeshError.of(
              flowCase, flow, stack, processor, file.accuracy().orElseThrow(), this::show)
          .orElseThrow()
          .bars();
    }
  }

  private boolean show(String work) {
    if (!work.equals(shown)) {
      print(work);
    }
    shown = work;
    return true;
  }
}
