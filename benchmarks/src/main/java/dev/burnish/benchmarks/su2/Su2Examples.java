package dev.burnish.benchmarks.su2;

import static java.util.Objects.requireNonNull;

import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.benchmarks.su2.Su2Example.Quantity;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowSolution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Solves the small cases of SU2's {@code TestCases}, and sets the results beside SU2's. */
final class Su2Examples {
  /** The spread of second-order schemes on meshes as coarse as these. */
  private static final double SHARE = 0.05;

  private final Report report = new Report();
  private final MarkdownTable table =
      new MarkdownTable("Case", "Folder", "Steps", "Quantity", "Burnish", "SU2", "Difference");

  static void solve(Su2Example example, Path config, Solver solver, Path history)
      throws IOException {
    Path file =
        example.change().isEmpty()
            ? config
            : Su2Edits.write(config, example.change(), history.resolveSibling("changed.cfg"));
    FlowSolution solution = solver.solve(CaseFile.read(file, List.of()).loadToSolve());
    StringBuilder names = new StringBuilder("converged,steps");
    StringBuilder values = new StringBuilder(solution.outcome().succeeded() ? "1," : "0,");
    values.append(solution.outcome().steps());
    for (Quantity quantity : example.quantities()) {
      names.append(',').append(quantity.ours);
      values.append(',').append(value(quantity, solution, example.opening()));
    }
    Files.write(history, List.of(names, values));
  }

  private static double value(Quantity quantity, FlowSolution solution, String opening) {
    return switch (quantity) {
      case LIFT -> solution.coefficients().total().lift();
      case DRAG -> solution.coefficients().total().drag();
      case MASS_FLOW -> -requireNonNull(solution.openings().get(opening)).massFlow();
      case TOTAL_TEMPERATURE -> requireNonNull(solution.openings().get(opening)).totalTemperature();
    };
  }

  void add(Su2Example example, RunHistory ours, RunHistory su2) {
    boolean converged = last(ours, "converged") == 1;
    String steps = report.checked(Numbers.fixed(last(ours, "steps"), 0), converged);
    String name = example.name() + (example.change().isEmpty() ? "" : "*");
    String folder = "`" + example.file().replaceFirst("/[^/]*$", "") + "`";
    for (Quantity quantity : example.quantities()) {
      boolean first = quantity == example.quantities().get(0);
      double value = last(ours, quantity.ours);
      // SU2 counts what leaves as negative.
      double theirs = (quantity == Quantity.MASS_FLOW ? -1 : 1) * last(su2, quantity.theirs);
      double gap = value / theirs - 1;
      table.add(
          first ? name : "",
          first ? folder : "",
          first ? steps : "",
          quantity.ours,
          Numbers.significant(value),
          Numbers.significant(theirs),
          report.checked(Numbers.percent(gap), Math.abs(gap) <= SHARE));
    }
  }

  Report report() {
    report.add(table);
    List<String> changes =
        Su2Example.ALL.stream()
            .filter(example -> !example.change().isEmpty())
            .map(example -> "`" + example.change() + "`")
            .toList();
    report.add(
        "The codes should agree within %s%%. A star marks a case with one option changed for both: %s."
            .formatted(Numbers.plain(100 * SHARE), String.join(", ", changes)));
    return report;
  }

  private static double last(RunHistory history, String column) {
    double[] all = history.column(column);
    return all[all.length - 1];
  }
}
