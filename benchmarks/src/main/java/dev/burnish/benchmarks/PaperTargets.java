package dev.burnish.benchmarks;

import static dev.burnish.benchmarks.KeptRun.STEADY;
import static dev.burnish.benchmarks.PaperTable.MULTIGRID;
import static dev.burnish.benchmarks.PaperTable.ORDERS;
import static dev.burnish.benchmarks.PaperTable.RK;
import static dev.burnish.benchmarks.PaperTable.ROTOR;
import static dev.burnish.benchmarks.PaperTable.SMOOTHED;
import static dev.burnish.benchmarks.PaperTable.UNSMOOTHED;
import static dev.burnish.benchmarks.PaperTable.WING_BODY;
import static dev.burnish.benchmarks.PresetTables.MULTIGRID_ORDERS;

import dev.burnish.benchmarks.KeptRun.Work;
import java.util.List;
import java.util.Optional;

/** The paper's claims, as targets that the kept runs meet or miss. */
final class PaperTargets {
  private static final int STEADY_GAIN = 2;
  private static final int ROTOR_GAIN = 4;
  private static final int MULTIGRID_GAIN = 5;
  private static final double FORCE_TOLERANCE = 1e-7;

  private final KeptRuns runs;
  private final boolean needsEveryRun;
  private final Targets targets = new Targets();

  private PaperTargets(KeptRuns runs, boolean needsEveryRun) {
    this.runs = runs;
    this.needsEveryRun = needsEveryRun;
  }

  /** Judges the runs; with {@code needsEveryRun}, a target whose runs are missing is a miss. */
  static Report report(KeptRuns runs, boolean needsEveryRun) {
    PaperTargets claims = new PaperTargets(runs, needsEveryRun);
    claims.smoothingSavesVectors(WING_BODY, STEADY, STEADY_GAIN);
    claims.smoothingSavesVectors("onera-m6", STEADY, STEADY_GAIN);
    claims.smoothingSavesVectors(ROTOR, 1, ROTOR_GAIN);
    runs.sharedCasesListing(MULTIGRID).forEach(claims::multigridSavesCycles);
    runs.sharedCasesListing(PresetTables.DEFAULT).forEach(claims::forcesAgree);
    return claims.targets.report();
  }

  private void smoothingSavesVectors(String name, int timeStep, int gain) {
    String quantity =
        name
            + (timeStep == STEADY ? "" : ", step " + timeStep)
            + ": vectors, unsmoothed / smoothed";
    String target = "at least " + gain + ", or only smoothed converges";
    Optional<Work> smoothed = runs.work(name, SMOOTHED, timeStep, ORDERS);
    Optional<Work> unsmoothed = runs.work(name, UNSMOOTHED, timeStep, ORDERS);
    if (smoothed.isEmpty() || unsmoothed.isEmpty()) {
      targets.notRun(quantity, target, needsEveryRun);
      return;
    }
    Work fast = smoothed.get();
    Work slow = unsmoothed.get();
    targets.add(
        quantity,
        fast.converged()
            ? PresetTables.ratio(unsmoothed, smoothed, Work::vectors) + slow.caveat()
            : "smoothed" + fast.caveat(),
        target,
        fast.converged() && (!slow.converged() || slow.vectors() >= gain * fast.vectors()));
  }

  private void multigridSavesCycles(String name) {
    String quantity = name + ": cycles to " + MULTIGRID_ORDERS + " orders, `rk` / `multigrid`";
    String target = "over " + MULTIGRID_GAIN;
    Optional<Work> multigrid = runs.work(name, MULTIGRID, STEADY, MULTIGRID_ORDERS);
    Optional<Work> rk = runs.work(name, RK, STEADY, MULTIGRID_ORDERS);
    if (multigrid.isEmpty() || rk.isEmpty()) {
      targets.notRun(quantity, target, needsEveryRun);
      return;
    }
    Work fast = multigrid.get();
    boolean reached = fast.orders() >= MULTIGRID_ORDERS;
    targets.add(
        quantity,
        reached
            ? PresetTables.ratio(rk, multigrid, Work::steps)
            : "multigrid ends at " + Table.fixed(fast.orders(), 1) + " orders",
        target,
        reached && MULTIGRID_GAIN * fast.steps() < rk.get().steps());
  }

  private void forcesAgree(String name) {
    String quantity = name + ": largest difference in cl or cd";
    String target = "at most " + Table.scientific(FORCE_TOLERANCE);
    if (!PresetTables.hasEveryNewtonRun(runs, name)) {
      targets.notRun(quantity, target, needsEveryRun);
      return;
    }
    List<KeptRun> kept = PresetTables.newtonRuns(runs, name);
    double spread = Math.max(PresetTables.spread(kept, "cl"), PresetTables.spread(kept, "cd"));
    targets.add(quantity, Table.scientific(spread), target, spread <= FORCE_TOLERANCE);
  }
}
