package dev.burnish.benchmarks;

import dev.burnish.flow.FlowSolution;
import java.util.Optional;

/** A table of measured quantities, each with its target and verdict. */
final class Targets {
  private final Report report = new Report();
  private final Table table = new Table("Quantity", "Burnish", "Target", "Verdict");

  void converged(String name, Solution solution) {
    Solution.Run run = solution.run();
    add(name, run.ending(), "converged", run.converged());
  }

  void converged(String name, FlowSolution solution) {
    add(name, Endings.reason(solution.outcome()), "converged", solution.outcome().converged());
  }

  void withinPercent(String quantity, double value, double reference, double percent) {
    double difference = value / reference - 1;
    add(
        quantity,
        Table.significant(value)
            + (difference < 0 ? " (" : " (+")
            + Table.percent(difference)
            + ")",
        rounded(reference) + " ± " + Table.plain(percent) + "%",
        100 * Math.abs(difference) <= percent);
  }

  void within(String quantity, double value, double reference, double tolerance) {
    add(
        quantity,
        Table.significant(value),
        rounded(reference) + " ± " + Table.plain(tolerance),
        Math.abs(value - reference) <= tolerance);
  }

  void between(String quantity, double value, double least, double most) {
    add(
        quantity,
        Table.significant(value),
        Table.plain(least) + " to " + Table.plain(most),
        value >= least && value <= most);
  }

  void atMostPercent(String quantity, double fraction, double percent) {
    add(
        quantity,
        Table.percent(fraction),
        "at most " + Table.plain(percent) + "%",
        100 * fraction <= percent);
  }

  /** Judges the median. What was not run is a miss only if it was wanted. */
  void atLeast(String quantity, Optional<Spread> value, double least, String unit, boolean wanted) {
    String target = "at least " + Table.plain(least) + unit;
    value.ifPresentOrElse(
        v -> add(quantity, v.format(decimals(unit), unit), target, v.median() >= least),
        () -> notRun(quantity, target, wanted));
  }

  void atMost(String quantity, Optional<Double> value, double most, String unit, boolean wanted) {
    String target = "at most " + Table.plain(most) + unit;
    value.ifPresentOrElse(
        v -> add(quantity, Spread.of(v).format(decimals(unit), unit), target, v <= most),
        () -> notRun(quantity, target, wanted));
  }

  void add(String quantity, String value, String target, boolean met) {
    table.add(quantity, value, target, report.verdict(met));
  }

  void notRun(String quantity, String target, boolean isAMiss) {
    report.verdict(!isAMiss);
    table.add(quantity, "", target, KeptRuns.NOT_RUN);
  }

  /** Ends the table, and returns the report that begins with it. */
  Report report() {
    report.add(table);
    return report;
  }

  private static int decimals(String unit) {
    return unit.equals("%") ? 1 : 2;
  }

  private static String rounded(double reference) {
    return Table.plain(Double.parseDouble(Table.significant(reference)));
  }
}
