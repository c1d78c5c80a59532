package dev.burnish.benchmarks;

import static dev.burnish.benchmarks.KeptRun.STEADY;
import static dev.burnish.benchmarks.KeptRuns.NOT_RUN;
import static dev.burnish.benchmarks.PaperTable.MULTIGRID;
import static dev.burnish.benchmarks.PaperTable.MULTIGRID_SMOOTHED;
import static dev.burnish.benchmarks.PaperTable.ORDERS;
import static dev.burnish.benchmarks.PaperTable.RK;
import static dev.burnish.benchmarks.PaperTable.SMOOTHED;
import static dev.burnish.benchmarks.PaperTable.UNSMOOTHED;

import dev.burnish.benchmarks.KeptRun.Work;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The presets against one another, on the shared cases. */
final class PresetTables {
  static final int MULTIGRID_ORDERS = 6;
  static final String DEFAULT = "default";

  private static final String SWITCHING = "switching";
  private static final List<String> NEWTON_PRESETS =
      List.of(DEFAULT, SMOOTHED, UNSMOOTHED, MULTIGRID_SMOOTHED, SWITCHING);

  private PresetTables() {}

  static Table smoothing(KeptRuns runs) {
    Table table = new Table("Case", "`paper`", "`paper-unsmoothed`", "`switching`", "Ratio");
    for (String name : runs.sharedCasesListing(UNSMOOTHED)) {
      Optional<Work> smoothed = runs.work(name, SMOOTHED, STEADY, ORDERS);
      Optional<Work> unsmoothed = runs.work(name, UNSMOOTHED, STEADY, ORDERS);
      table.add(
          "`" + name + "`",
          describe(smoothed),
          describe(unsmoothed),
          runs.lists(name, SWITCHING) ? describe(runs.work(name, SWITCHING, STEADY, ORDERS)) : "",
          ratio(unsmoothed, smoothed, Work::vectors));
    }
    return table;
  }

  static Table multigrid(KeptRuns runs) {
    Table table = new Table("Case", "`multigrid`", "`rk`", "Ratio of cycles", "Ratio of seconds");
    for (String name : runs.sharedCasesListing(MULTIGRID)) {
      Optional<Work> multigrid = runs.work(name, MULTIGRID, STEADY, MULTIGRID_ORDERS);
      Optional<Work> rk = runs.work(name, RK, STEADY, MULTIGRID_ORDERS);
      table.add(
          "`" + name + "`",
          describe(multigrid),
          describe(rk),
          ratio(rk, multigrid, Work::steps),
          ratio(rk, multigrid, Work::seconds));
    }
    return table;
  }

  static Table forces(KeptRuns runs) {
    Table table = new Table("Case", "Preset", "Orders", "cl", "cd");
    for (String name : runs.sharedCasesListing(DEFAULT)) {
      for (String preset : NEWTON_PRESETS) {
        Optional<KeptRun> kept = runs.find(name, preset);
        table.add(
            "`" + name + "`",
            "`" + preset + "`",
            kept.map(PresetTables::ending).orElse(NOT_RUN),
            kept.map(run -> Table.fixed(run.number("cl"), 10)).orElse(""),
            kept.map(run -> Table.fixed(run.number("cd"), 10)).orElse(""));
      }
      List<KeptRun> kept = newtonRuns(runs, name);
      if (kept.size() > 1) {
        String lift = Table.scientific(spread(kept, "cl"));
        table.add("", "largest difference", "", lift, Table.scientific(spread(kept, "cd")));
      }
    }
    return table;
  }

  static List<KeptRun> newtonRuns(KeptRuns runs, String caseName) {
    return NEWTON_PRESETS.stream().flatMap(preset -> runs.find(caseName, preset).stream()).toList();
  }

  static boolean hasEveryNewtonRun(KeptRuns runs, String caseName) {
    return NEWTON_PRESETS.stream()
        .allMatch(run -> !runs.lists(caseName, run) || runs.find(caseName, run).isPresent());
  }

  static double spread(List<KeptRun> runs, String key) {
    DoubleSummaryStatistics values =
        runs.stream().mapToDouble(run -> run.number(key)).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** A slower run that gave up gives a lower bound, and a faster one that gave up no ratio. */
  static String ratio(Optional<Work> slow, Optional<Work> fast, ToDoubleFunction<Work> measure) {
    if (slow.isEmpty() || fast.isEmpty() || !fast.get().converged()) {
      return "";
    }
    double ratio = measure.applyAsDouble(slow.get()) / measure.applyAsDouble(fast.get());
    return (slow.get().converged() ? "" : "> ") + Table.fixed(ratio, 2);
  }

  private static String describe(Optional<Work> found) {
    return found
        .map(
            work ->
                Table.count(work.steps())
                    + (work.vectors() > 0 ? " / " + Table.count(work.vectors()) : "")
                    + (" / " + Table.fixed(work.seconds(), 1) + " s")
                    + work.caveat())
        .orElse(NOT_RUN);
  }

  private static String ending(KeptRun run) {
    String orders = Table.fixed(run.number("residual_drop"), 1);
    return run.converged() ? orders : orders + ", " + run.status();
  }
}
