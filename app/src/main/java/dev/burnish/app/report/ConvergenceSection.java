package dev.burnish.app.report;

import dev.burnish.app.report.Plot.Axis;
import dev.burnish.app.report.Plot.Scale;
import dev.burnish.app.report.Plot.Series;
import dev.burnish.app.report.Plot.Style;
import dev.burnish.app.results.Column;
import dev.burnish.app.results.NumberRows;
import dev.burnish.app.results.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The paper's plots in a report. A run is left out of those that say nothing about it. */
final class ConvergenceSection {
  private record Quantity(String title, Axis axis, Function<NumberRows, double[]> values) {
    Quantity(String title, Column column, String label, Scale scale) {
      this(title, new Axis(label, scale), history -> history.column(column));
    }

    Quantity(String title, Column column) {
      this(title, column, column.heading(), Scale.LINEAR);
    }

    /** Adds up the work of all time steps. */
    static Quantity soFar(String title, Column column, DoubleUnaryOperator work) {
      return new Quantity(
          title, new Axis(title, Scale.COUNT), history -> sums(history.column(column), work));
    }
  }

  /** A choice of rows. A start, or a cycle of a smoother alone, is no Newton step. */
  private enum Rows {
    ALL,
    /** All, or none if the run took no Newton step. */
    OF_A_NEWTON_RUN,
    NEWTON_STEPS,
    REJECTED_NEWTON_STEPS
  }

  private static final Quantity STEPS = Quantity.soFar("steps", Column.STEP, Math::signum);
  private static final Quantity VECTORS_SO_FAR =
      Quantity.soFar("Krylov vectors", Column.KRYLOV_VECTORS, vectors -> vectors);

  private final Map<String, RunResult> runs;
  private final List<Plot> plots = new ArrayList<>();

  private ConvergenceSection(Map<String, RunResult> runs) {
    this.runs = runs;
  }

  static void add(Html page, Map<String, RunResult> runs) {
    page.plots("Convergence", new ConvergenceSection(runs).plots());
  }

  private List<Plot> plots() {
    NumberRows first = runs.values().iterator().next().history();
    boolean rotates = first.has(Column.CT);
    Quantity force = rotates ? new Quantity("Thrust", Column.CT) : new Quantity("Lift", Column.CL);
    againstWork(new Quantity("Residual", Column.RESIDUAL, "residual", Scale.LOGARITHMIC));
    if (runs.size() > 1) {
      againstWork(force);
    } else {
      Quantity second =
          rotates ? new Quantity("Torque", Column.CQ) : new Quantity("Drag", Column.CD);
      Quantity third =
          first.varies(Column.ALPHA)
              ? new Quantity("Angle", Column.ALPHA)
              : new Quantity("Moment", Column.CM);
      List.of(force, second, third).forEach(up -> against(up, STEPS, Rows.ALL));
    }
    byStep(new Quantity("CFL", Column.CFL, "CFL", Scale.LOGARITHMIC));
    byStep(new Quantity("Krylov vectors", Column.KRYLOV_VECTORS, "vectors", Scale.COUNT));
    byStep(
        new Quantity("Step length", Column.STEP_LENGTH, "share of the Newton step", Scale.LINEAR));
    return plots;
  }

  private void againstWork(Quantity up) {
    against(up, STEPS, Rows.ALL);
    against(up, VECTORS_SO_FAR, Rows.OF_A_NEWTON_RUN);
    against(up, new Quantity("seconds", Column.SECONDS), Rows.ALL);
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
    return Series.of(
        runs,
        style,
        run -> chosen(run.history(), across, rows),
        run -> chosen(run.history(), up, rows));
  }

  private static double[] chosen(NumberRows history, Quantity quantity, Rows rows) {
    double[] values = quantity.values().apply(history);
    double[] step = history.column(Column.STEP);
    double[] cfl = history.column(Column.CFL);
    double[] accepted = history.column(Column.ACCEPTED);
    int[] newton = IntStream.range(1, step.length).filter(i -> step[i] > 0 && cfl[i] > 0).toArray();
    if (rows == Rows.ALL || (rows == Rows.OF_A_NEWTON_RUN && newton.length > 0)) {
      return values;
    }
    return IntStream.of(newton)
        .filter(i -> rows == Rows.NEWTON_STEPS || accepted[i] == 0)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  private static double[] sums(double[] values, DoubleUnaryOperator term) {
    double[] sums = new double[values.length];
    for (int row = 1; row < sums.length; row++) {
      sums[row] = sums[row - 1] + term.applyAsDouble(values[row]);
    }
    return sums;
  }
}
