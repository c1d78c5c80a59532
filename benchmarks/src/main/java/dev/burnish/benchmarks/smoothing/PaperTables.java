package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.KeptRun.Work;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Our figures for the paper's two cases, beside the paper's own.
 *
 * @param runs those that are kept, each under CASE/RUN
 * @param keepsRows whether a row that lacks a run stays as the page has it
 */
record PaperTables(Map<String, KeptRun> runs, DocsPage page, boolean keepsRows) {
  /** Where the paper calls a run converged. */
  private static final int ORDERS = 8;

  private record Other(String title, String published, String run) {}

  private static final List<Other> OTHERS =
      List.of(
          new Other("Smoothed by multigrid", "51 / 874", "wing-body/paper-multigrid"),
          new Other("CFL growth 3, smoothed", "33 / 1,044", "wing-body/growth3"),
          new Other("CFL growth 3, unsmoothed", "fails", "wing-body/growth3-unsmoothed"),
          new Other("`rk` alone", "converges", "wing-body/rk"),
          new Other("`multigrid` alone", "converges much faster", "wing-body/multigrid"),
          new Other("`multigrid` alone, rotor", "2.5 to 3 orders", "rotor/multigrid"));

  Report smoothing() throws IOException {
    MarkdownTable table = new MarkdownTable("Case", "Unsmoothed", "Smoothed", "Ratio of vectors");
    table.add("Wing-body, published", "80 / 2,063", "48 / 888", "2.32");
    table.add(pair("Wing-body, `paper`", "wing-body/paper"));
    table.add(pair("Wing-body, `default`", "wing-body/default"));
    table.add("Rotor, published", "118 / 1,639", "20 / 224", "7.32");
    table.add(pair("Rotor, `paper`", "rotor/paper"));
    table.add(pair("Rotor, `default`", "rotor/default"));
    Report report = new Report();
    report.add(table);
    return report;
  }

  Report others() throws IOException {
    MarkdownTable table = new MarkdownTable("Experiment", "Published", "Burnish");
    for (Other other : OTHERS) {
      Optional<Work> work = work(other.run());
      table.add(row(work.isPresent(), other.title(), other.published(), describe(work)));
    }
    Report report = new Report();
    report.add(table);
    return report;
  }

  private Object[] pair(String title, String run) throws IOException {
    Optional<Work> smoothed = work(run);
    Optional<Work> unsmoothed = work(run + "-unsmoothed");
    boolean whole = smoothed.isPresent() && unsmoothed.isPresent();
    String ratio =
        whole && smoothed.get().converged() && unsmoothed.get().converged()
            ? Numbers.fixed((double) unsmoothed.get().vectors() / smoothed.get().vectors(), 2)
            : "";
    return row(whole, title, describe(unsmoothed), describe(smoothed), ratio);
  }

  private Object[] row(boolean whole, String... cells) throws IOException {
    return whole || !keepsRows ? cells : page.row(cells[0]).orElse(List.of(cells)).toArray();
  }

  private Optional<Work> work(String name) {
    int timeStep = name.startsWith("rotor/") ? 1 : KeptRun.STEADY;
    return Optional.ofNullable(runs.get(name)).flatMap(run -> run.work(timeStep, ORDERS));
  }

  private static String describe(Optional<Work> found) {
    Work work = found.orElse(null);
    if (work == null) {
      return KeptRun.NOT_RUN;
    }
    return (work.vectors() > 0
            ? Numbers.work(work.steps(), work.vectors())
            : Numbers.count(work.steps()) + " cycles")
        + work.caveat();
  }
}
