package dev.burnish.app.report;

import dev.burnish.app.report.HistoryColumns.Rows;
import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Scale;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.results.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The paper's plots in a report. A run is left out of those that say nothing about it. */
final class ConvergenceSection {
  private record Quantity(String title, String column, Axis axis) {
    Quantity(String title, String column, String label, Scale scale) {
      this(title, column, new Axis(label, scale));
    }

    Quantity(String title, String column) {
      this(title, column, Axis.linear(column));
    }
  }

  private static final Quantity STEPS =
      new Quantity("steps", HistoryColumns.STEPS_SO_FAR, "steps", Scale.COUNT);
  private static final Quantity VECTORS_SO_FAR =
      new Quantity("Krylov vectors", HistoryColumns.VECTORS_SO_FAR, "Krylov vectors", Scale.COUNT);
  private static final Quantity SECONDS = new Quantity("seconds", "seconds");
  private static final Quantity RESIDUAL =
      new Quantity("Residual", "residual", "residual", Scale.LOGARITHMIC);
  private static final Quantity CFL = new Quantity("CFL", "cfl", "CFL", Scale.LOGARITHMIC);
  private static final Quantity VECTORS =
      new Quantity("Krylov vectors", "krylov_vectors", "vectors", Scale.COUNT);

  private final Map<String, HistoryColumns> histories = new LinkedHashMap<>();
  private final List<Plot> plots = new ArrayList<>();

  private ConvergenceSection(Map<String, RunResult> runs) {
    for (Map.Entry<String, RunResult> run : runs.entrySet()) {
      histories.put(run.getKey(), new HistoryColumns(run.getValue().history()));
    }
  }

  static void add(Html page, Map<String, RunResult> runs) {
    page.plots("Convergence", new ConvergenceSection(runs).plots());
  }

  private List<Plot> plots() {
    HistoryColumns first = histories.values().iterator().next();
    boolean rotates = first.has("ct");
    Quantity force = rotates ? new Quantity("Thrust", "ct") : new Quantity("Lift", "cl");
    againstWork(RESIDUAL);
    if (histories.size() > 1) {
      againstWork(force);
    } else {
      against(force, STEPS, Rows.ALL);
      against(rotates ? new Quantity("Torque", "cq") : new Quantity("Drag", "cd"), STEPS, Rows.ALL);
      against(
          first.varies("alpha") ? new Quantity("Angle", "alpha") : new Quantity("Moment", "cm"),
          STEPS,
          Rows.ALL);
    }
    byStep(CFL);
    byStep(VECTORS);
    byStep(new Quantity("Step length", "step_length", Axis.linear("share of the Newton step")));
    return plots;
  }

  private void againstWork(Quantity up) {
    against(up, STEPS, Rows.ALL);
    against(up, VECTORS_SO_FAR, Rows.OF_A_NEWTON_RUN);
    against(up, SECONDS, Rows.ALL);
  }

  private void against(Quantity up, Quantity across, Rows rows) {
    String title = up.title() + " against " + across.title();
    plots.add(new Plot(title, across.axis(), up.axis(), series(across, up, Style.LINE, rows)));
  }

  private void byStep(Quantity up) {
    List<Series> series = series(STEPS, up, Style.DOTTED_LINE, Rows.NEWTON_STEPS);
    series.addAll(series(STEPS, up, Style.CROSSES, Rows.REJECTED_NEWTON_STEPS));
    plots.add(new Plot(up.title() + " by step (× rejected)", STEPS.axis(), up.axis(), series));
  }

  private List<Series> series(Quantity across, Quantity up, Style style, Rows rows) {
    List<Series> series = new ArrayList<>();
    for (Map.Entry<String, HistoryColumns> run : histories.entrySet()) {
      double[] x = run.getValue().column(across.column(), rows);
      double[] y = run.getValue().column(up.column(), rows);
      series.add(new Series(run.getKey(), series.size(), style, x, y));
    }
    return series;
  }
}
