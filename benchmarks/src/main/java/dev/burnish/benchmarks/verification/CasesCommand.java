package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Benchmark;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves the shared cases, and holds their forces to the range of other codes. */
@Command(name = "cases", description = "Solve each public mesh to 10 orders.")
public final class CasesCommand extends Benchmark {
  private record Range(double least, double most) {}

  private static final Map<String, Range> LIFT =
      Map.of(
          "bump", new Range(0.0242, 0.0256),
          "bump-3d", new Range(0.0241, 0.0256),
          "rae2822", new Range(0.705, 0.745),
          "naca0012", new Range(1.075, 1.105),
          "onera-m6-coarse", new Range(0.22, 0.27),
          "onera-m6", new Range(0.258, 0.272));
  private static final Map<String, Range> DRAG =
      Map.of(
          "bump", new Range(0.00352, 0.00378),
          "bump-3d", new Range(0.0034, 0.004),
          "rae2822", new Range(0.0123, 0.0136),
          "naca0012", new Range(0.0122, 0.0146),
          "flat-plate", new Range(0.00282, 0.00289),
          "onera-m6-coarse", new Range(0.017, 0.033),
          "onera-m6", new Range(0.0165, 0.0185));

  @Option(names = "--reuse", description = "Take the solutions that earlier runs have kept.")
  boolean reuse;

  @Override
  protected void run() throws IOException {
    refusePartialTable();
    Solutions solutions = new Solutions(solver(), Checkout.SOLUTIONS, reuse);
    Report report = new Report();
    MarkdownTable table = new MarkdownTable("Case", "Vertices", "Steps / vectors", "cl", "cd");
    for (String name : chosen(names(), name -> name)) {
      Solution solution = solutions.shared(name);
      Solution.Run run = solution.run();
      print(name + ": " + run.ending() + " in " + Numbers.fixed(run.seconds(), 1) + " s");
      report.require(run.converged());
      table.add(
          "`" + name + "`",
          Numbers.count(solution.flow().mesh().vertices()),
          Numbers.work(run.steps(), run.krylovVectors())
              + (run.converged() ? "" : ", " + run.ending()),
          force(report, run.cl(), 4, LIFT.get(name)),
          force(report, run.cd(), 6, DRAG.get(name)));
    }
    report.add(table);
    publish(DocsPage.VERIFICATION, "cases", report);
  }

  /** Checks a case as this command does, for a study that shows other figures. */
  static Checks checksOf(String name, Solution solution) {
    Checks checks = new Checks();
    checks.converged("Solve", solution);
    Range lift = Objects.requireNonNull(LIFT.get(name));
    Range drag = Objects.requireNonNull(DRAG.get(name));
    checks.quiet().between("cl", solution.run().cl(), lift.least(), lift.most());
    checks.quiet().between("cd", solution.run().cd(), drag.least(), drag.most());
    return checks;
  }

  private static List<String> names() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.shared("cases"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("case.toml")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  private static String force(Report report, double value, int decimals, @Nullable Range range) {
    String figure = Numbers.fixed(value, decimals);
    if (range == null) {
      return figure;
    }
    String bounds =
        " (" + Numbers.plain(range.least()) + " to " + Numbers.plain(range.most()) + ")";
    return report.checked(figure + bounds, value >= range.least() && value <= range.most());
  }
}
