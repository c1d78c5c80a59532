package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.FlowSolution;

/** A table of measured quantities, each with the range in which it must lie. */
final class Checks {
  private final Report report;
  private final MarkdownTable table;
  private final boolean showsAll;

  Checks() {
    this(new Report(), new MarkdownTable("Quantity", "Burnish", "Range"), true);
  }

  private Checks(Report report, MarkdownTable table, boolean showsAll) {
    this.report = report;
    this.table = table;
    this.showsAll = showsAll;
  }

  /** Returns checks that get a row in this table only if they fail. */
  Checks quiet() {
    return new Checks(report, table, false);
  }

  void converged(String name, Solution solution) {
    quiet().add(name, solution.run().ending(), "converged", solution.run().converged());
  }

  void converged(String name, FlowSolution flow) {
    quiet().add(name, Endings.reason(flow.outcome()), "converged", flow.outcome().converged());
  }

  void withinPercent(String quantity, double value, double reference, double percent) {
    double difference = value / reference - 1;
    add(
        quantity,
        Numbers.significant(value),
        rounded(reference) + " ± " + Numbers.plain(percent) + "%",
        100 * Math.abs(difference) <= percent);
  }

  void within(String quantity, double value, double reference, double tolerance) {
    add(
        quantity,
        Numbers.significant(value),
        rounded(reference) + " ± " + Numbers.plain(tolerance),
        Math.abs(value - reference) <= tolerance);
  }

  void between(String quantity, double value, double least, double most) {
    add(
        quantity,
        Numbers.significant(value),
        Numbers.plain(least) + " to " + Numbers.plain(most),
        value >= least && value <= most);
  }

  void atMostPercent(String quantity, double fraction, double percent) {
    add(
        quantity,
        Numbers.percent(fraction),
        "at most " + Numbers.plain(percent) + "%",
        100 * fraction <= percent);
  }

  void add(String quantity, String value, String range, boolean holds) {
    if (showsAll || !holds) {
      table.add(quantity, report.checked(value, holds), range);
    }
  }

  /** Ends the table, and returns the report that begins with it. */
  Report report() {
    report.add(table);
    return report;
  }

  private static String rounded(double reference) {
    return Numbers.plain(Double.parseDouble(Numbers.significant(reference)));
  }
}
