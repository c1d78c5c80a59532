package dev.burnish.app;

import dev.burnish.app.Plot.Axis;
import dev.burnish.app.Plot.Scale;
import dev.burnish.app.Plot.Series;
import dev.burnish.app.Plot.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The paper's plots in a report. A run is left out of those that say nothing about it. */
final class ConvergenceSection {
  private record Quantity(Axis axis, Function<HistoryColumns, double[]> values) {
    static Quantity column(String name, String label, Scale scale) {
      return new Quantity(new Axis(label, scale), history -> history.column(name));
    }
  }

  private static final Quantity STEPS =
      new Quantity(new Axis("steps", Scale.COUNT), HistoryColumns::stepsSoFar);
  private static final Quantity VECTORS_SO_FAR =
      new Quantity(new Axis("Krylov vectors", Scale.COUNT), HistoryColumns::vectorsSoFar);
  private static final Quantity SECONDS = Quantity.column("seconds", "seconds", Scale.LINEAR);
  private static final Quantity TIME_STEP = Quantity.column("time_step", "time step", Scale.COUNT);
  private static final Quantity RESIDUAL =
      Quantity.column("residual", "residual", Scale.LOGARITHMIC);
  private static final Quantity CFL = Quantity.column("cfl", "CFL", Scale.LOGARITHMIC);
  private static final Quantity VECTORS = Quantity.column("krylov_vectors", "vectors", Scale.COUNT);

  private final Map<String, HistoryColumns> histories = new LinkedHashMap<>();
  private final boolean rotates;

  private ConvergenceSection(Map<String, RunResult> runs) {
    runs.forEach((name, run) -> histories.put(name, new HistoryColumns(run.history())));
    rotates = histories.values().stream().allMatch(history -> history.has("ct"));
  }

  static void add(Html page, Map<String, RunResult> runs) {
    ConvergenceSection section = new ConvergenceSection(runs);
    List<Plot> force =
        section.rotates
            ? section.againstWork("Thrust", coefficient("ct"))
            : section.againstWork("Lift", coefficient("cl"));
    page.element("h2", "Convergence")
        .element(
            "p",
            "hint",
            "Drag across a plot to zoom, and double-click to return."
                + (runs.size() > 1 ? " Click a name to hide that run." : ""))
        .plots(section.againstWork("Residual", RESIDUAL))
        .plots(force);
    addIfAny(
        page,
        "Continuation",
        List.of(section.byStep("CFL", CFL), section.byStep("Krylov vectors", VECTORS)));
    addIfAny(page, "Forces in time", section.inTime());
  }

  private static void addIfAny(Html page, String heading, List<Plot> plots) {
    if (!plots.get(0).series().isEmpty()) {
      page.element("h2", heading).plots(plots);
    }
  }

  private List<Plot> againstWork(String name, Quantity up) {
    List<Plot> plots = new ArrayList<>();
    plots.add(against(name, up, STEPS, HistoryColumns::allRows));
    plots.add(against(name, up, VECTORS_SO_FAR, ConvergenceSection::rowsOfANewtonRun));
    plots.add(against(name, up, SECONDS, HistoryColumns::allRows));
    plots.removeIf(plot -> plot.series().isEmpty());
    return plots;
  }

  private Plot against(
      String name, Quantity up, Quantity across, Function<HistoryColumns, int[]> rows) {
    String title = name + " against " + across.axis().label();
    return new Plot(title, across.axis(), up.axis(), series(across, up, Style.LINE, rows));
  }

  private Plot byStep(String name, Quantity up) {
    List<Series> series = series(STEPS, up, Style.DOTTED_LINE, HistoryColumns::newtonSteps);
    series.addAll(series(STEPS, up, Style.CROSSES, HistoryColumns::rejectedNewtonSteps));
    return new Plot(name + " by step (× rejected)", STEPS.axis(), up.axis(), series);
  }

  private List<Plot> inTime() {
    List<Plot> plots = new ArrayList<>();
    for (String name : rotates ? List.of("ct", "cq") : List.of("cl", "cd", "cm")) {
      Quantity up = coefficient(name);
      List<Series> series =
          series(TIME_STEP, up, Style.DOTTED_LINE, HistoryColumns::endsOfTimeSteps);
      plots.add(new Plot(name + " by time step", TIME_STEP.axis(), up.axis(), series));
    }
    return plots;
  }

  private List<Series> series(
      Quantity across, Quantity up, Style style, Function<HistoryColumns, int[]> chosen) {
    List<Series> series = new ArrayList<>();
    histories.forEach(
        (name, history) -> {
          int[] rows = chosen.apply(history);
          double[] x = pick(across.values().apply(history), rows);
          double[] y = pick(up.values().apply(history), rows);
          series.add(new Series(name, series.size(), style, x, y));
        });
    return series;
  }

  private static int[] rowsOfANewtonRun(HistoryColumns history) {
    return history.newtonSteps().length == 0 ? new int[0] : history.allRows();
  }

  private static Quantity coefficient(String name) {
    return Quantity.column(name, name, Scale.LINEAR);
  }

  private static double[] pick(double[] column, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = column[rows[i]];
    }
    return picked;
  }
}
