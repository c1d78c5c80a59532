package dev.burnish.benchmarks;

import static dev.burnish.benchmarks.KeptRun.STEADY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Our figures for the paper's two cases, beside the paper's own. */
final class PaperTable {
  /** Where the paper calls a run converged. */
  static final int ORDERS = 8;

  static final String WING_BODY = "wing-body";
  static final String ROTOR = "rotor";
  static final String SMOOTHED = "paper";
  static final String UNSMOOTHED = "paper-unsmoothed";
  static final String MULTIGRID_SMOOTHED = "paper-multigrid";
  static final String MULTIGRID = "multigrid";
  static final String RK = "rk";

  private static final String SWEEPS = "sweeps";
  private static final int MULTIGRID_TIME_STEPS = 5;

  private record Row(String caseName, String run, int timeStep, String published) {}

  private PaperTable() {}

  static Table of(KeptRuns runs) {
    Table table =
        new Table(
            "Case", "Run", "Steps", "Vectors", "Seconds", "Orders", "Status", "Smoothing", "Paper");
    for (Row row : rows()) {
      List<String> cells = new ArrayList<>();
      cells.add(row.caseName() + (row.timeStep() == STEADY ? "" : ", step " + row.timeStep()));
      cells.add("`" + row.run() + "`");
      cells.addAll(measured(runs.find(row.caseName(), row.run()), row.timeStep()));
      cells.add(row.published());
      table.add(cells.toArray());
    }
    return table;
  }

  private static List<Row> rows() {
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Row(WING_BODY, UNSMOOTHED, STEADY, "80 / 2,063"),
                new Row(WING_BODY, SMOOTHED, STEADY, "48 / 888; smoothing 10%"),
                new Row(WING_BODY, MULTIGRID_SMOOTHED, STEADY, "51 / 874"),
                new Row(WING_BODY, "growth3-unsmoothed", STEADY, "fails"),
                new Row(WING_BODY, "growth3", STEADY, "33 / 1,044"),
                new Row(WING_BODY, SWEEPS, STEADY, ""),
                new Row(WING_BODY, RK, STEADY, "converges"),
                new Row(WING_BODY, MULTIGRID, STEADY, "converges much faster"),
                new Row(ROTOR, UNSMOOTHED, 1, "118 / 1,639"),
                new Row(ROTOR, SMOOTHED, 1, "20 / 224"),
                new Row(ROTOR, SWEEPS, 1, ""),
                new Row(ROTOR, UNSMOOTHED, 3, "10 / 174"),
                new Row(ROTOR, SMOOTHED, 3, "5 / 91")));
    for (int timeStep = 1; timeStep <= MULTIGRID_TIME_STEPS; timeStep++) {
      rows.add(new Row(ROTOR, MULTIGRID, timeStep, "2.5 to 3 orders"));
    }
    rows.add(new Row("onera-m6", SWEEPS, STEADY, ""));
    return rows;
  }

  private static List<String> measured(Optional<KeptRun> kept, int timeStep) {
    KeptRun.Work work = kept.flatMap(run -> run.work(timeStep, ORDERS)).orElse(null);
    if (work == null) {
      return List.of("", "", "", "", kept.isEmpty() ? KeptRuns.NOT_RUN : "not reached", "");
    }
    KeptRun run = kept.orElseThrow();
    boolean newton = work.vectors() > 0;
    boolean smoothed = newton && !run.summary().at("/stack/smoother/type").asText().equals("none");
    boolean fixedCycles = run.keys().stream().anyMatch(key -> key.startsWith("time.cycles="));
    return List.of(
        Table.count(work.steps()),
        newton ? Table.count(work.vectors()) : "",
        Table.fixed(work.seconds(), 1),
        Table.fixed(work.orders(), 1),
        fixedCycles ? "fixed cycles" : work.status(),
        smoothed ? run.smoothingShare() : "");
  }
}
