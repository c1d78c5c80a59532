package dev.burnish.benchmarks.accuracy;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.core.Stack;
import dev.burnish.flow.Accuracy;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolver;
import dev.burnish.flow.MeshError;
import dev.burnish.rans.Quantity;
import dev.burnish.spi.Processor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import picocli.CommandLine.Command;

/** Holds error bars to the grid limits. */
@Command(name = "bars", description = "Check error bars against known grid limits.")
public final class BarsCommand extends Benchmark {
  static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("accuracy.md"));

  private static final double LEAST_INSIDE = 0.9;
  private static final double MOST_MEDIAN = 3;

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    Map<Quantity, List<Double>> ratios = new EnumMap<>(Quantity.class);
    for (Family family : chosen(Family.all(), Family::name)) {
      for (String mesh : family.meshes()) {
        CaseFile file = family.on(mesh).with(List.of("accuracy.estimate=true"));
        FlowCase flowCase = file.load();
        Map<Quantity, MeshError.Bar> bars = barsOf(flowCase, file.accuracy().orElseThrow());
        for (Quantity quantity : new TreeSet<>(family.limits().keySet())) {
          MeshError.Bar bar = Objects.requireNonNull(bars.get(quantity));
          double error = family.limit(quantity) - bar.value();
          ratios
              .computeIfAbsent(quantity, unused -> new ArrayList<>())
              .add(bar.error() / Math.abs(error));
          print(
              String.format(
                  Locale.ROOT,
                  "%s, %,d vertices: %s %.6f, bar %.2e, error %.2e%s",
                  family.name(),
                  flowCase.mesh().vertices(),
                  quantity.key(),
                  bar.value(),
                  bar.error(),
                  error,
                  bar.error() < Math.abs(error) ? " (outside)" : ""));
        }
      }
    }
    Report report = new Report();
    MarkdownTable table =
        new MarkdownTable("Bar", "Meshes", "Hold the limit", "Median bar / true error");
    ratios.forEach(
        (quantity, all) -> {
          List<Double> sorted = all.stream().sorted().toList();
          long inside = sorted.stream().filter(ratio -> ratio >= 1).count();
          double median = (sorted.get(all.size() / 2) + sorted.get((all.size() - 1) / 2)) / 2;
          table.add(
              quantity.key(),
              all.size(),
              report.checked(String.valueOf(inside), inside >= LEAST_INSIDE * all.size()),
              report.checked(Numbers.fixed(median, 1), median <= MOST_MEDIAN));
        });
    report.add(table);
    publish(PAGE, "bars", report);
  }

  private Map<Quantity, MeshError.Bar> barsOf(FlowCase flowCase, Accuracy accuracy) {
    Stack stack = solver().stack();
    try (Processor processor = solver().onOneThread().start()) {
      FlowSolver flow = new FlowSolver(flowCase, stack, processor);
      flow.solve((step, density, forces) -> true);
      return MeshError.of(flowCase, flow, stack, processor, accuracy, work -> true)
          .orElseThrow()
          .bars();
    }
  }
}
