package dev.burnish.app.report;

import dev.burnish.app.results.Figure;
import dev.burnish.app.results.ResultFile;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.Shareable;
import dev.burnish.app.terminal.Console;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.Hotspot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Tables in a report with a row for each of several runs, which links to that run's own report. */
final class RunsSection {
  private static final List<Figure> WORK =
      List.of(Figure.TIME_STEPS, Figure.STEPS, Figure.VECTORS, Figure.SECONDS, Figure.ORDERS);

  private RunsSection() {}

  static void addComparison(Html page, FlowCase flowCase, Map<String, RunResult> runs) {
    RunResult first = runs.values().iterator().next();
    page.element("p", "conditions", VerdictSection.conditions(flowCase, first, List.of()));
    addTable(page, runs, "run", WORK, true);
    addDiagnoses(page, runs);
    addWarnings(page, runs);
    page.element("h2", "Forces");
    addTable(page, runs, "run", Figure.FORCES, false);
  }

  /** Takes runs by their subfolders. The kind heads the first column, and is its class. */
  static void addTable(
      Html page, Map<String, RunResult> runs, String kind, List<Figure> wanted, boolean status) {
    List<Figure> figures = new ArrayList<>(wanted);
    figures.removeIf(figure -> runs.values().stream().noneMatch(figure::isIn));
    page.open("div", "card").open("table", "figures").open("tr").element("th", kind);
    if (status) {
      page.element("th", "status", "status");
    }
    figures.forEach(figure -> page.element("th", figure.label));
    page.close("tr");
    runs.forEach(
        (name, run) -> {
          page.open("tr")
              .open("td", kind)
              .link(name + "/" + ResultFile.REPORT.fileName, name)
              .close("td");
          if (status) {
            VerdictSection.addStatus(page.open("td", "status"), run);
            page.close("td");
          }
          figures.forEach(figure -> page.element("td", figure.of(run)));
          page.close("tr");
        });
    page.close("table").close("div");
  }

  static void addDiagnoses(Html page, Map<String, RunResult> runs) {
    runs.forEach(
        (name, run) -> {
          if (!run.succeeded()) {
            page.element("p", "diagnosis", name + " did not converge. " + diagnosis(run));
          }
        });
  }

  /** Says each warning once, after the names of the runs that have it. */
  static void addWarnings(Html page, Map<String, RunResult> runs) {
    Map<String, StringJoiner> names = new LinkedHashMap<>();
    runs.forEach(
        (name, run) -> {
          for (String warning : run.warnings()) {
            names.computeIfAbsent(warning, unused -> new StringJoiner(", ")).add(name);
          }
        });
    names.forEach((warning, which) -> page.element("p", "caution", which + ": " + warning));
  }

  private static String diagnosis(RunResult run) {
    Hotspot worst = run.worst();
    String limit =
        " Its last steps were limited by " + Shareable.text(run.outcome().limiter()) + ".";
    return "Its largest residual is in the %s equation at %s, nearest to the boundary \"%s\"."
            .formatted(worst.equation(), Console.point(worst.position()), worst.nearestBoundary())
        + (run.outcome().reason() == Outcome.Reason.INTERRUPTED ? "" : limit);
  }
}
