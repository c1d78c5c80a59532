package dev.burnish.benchmarks;

import static dev.burnish.benchmarks.PaperTable.MULTIGRID;
import static dev.burnish.benchmarks.PaperTable.MULTIGRID_SMOOTHED;
import static dev.burnish.benchmarks.PaperTable.RK;
import static dev.burnish.benchmarks.PaperTable.ROTOR;
import static dev.burnish.benchmarks.PaperTable.SMOOTHED;
import static dev.burnish.benchmarks.PaperTable.UNSMOOTHED;
import static dev.burnish.benchmarks.PaperTable.WING_BODY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A counterpart of each convergence figure of the paper. */
final class PaperFigures {
  private static final int MOST_POINTS = 300;

  /** What an axis shows; {@code ofStep} if only Newton steps have it. */
  private record Axis(
      String title, String label, boolean ofStep, Function<RunHistory, double[]> of) {}

  private static final Axis CYCLES = new Axis("cycles", "cycles", false, RunHistory::stepsSoFar);
  private static final Axis STEPS =
      new Axis("steps", "Newton steps", false, RunHistory::stepsSoFar);
  private static final Axis VECTORS_SO_FAR =
      new Axis("vectors", "cumulative Krylov vectors", false, RunHistory::vectorsSoFar);
  private static final Axis RESIDUAL =
      new Axis("Residual", "log10 (residual / reference)", false, RunHistory::logResidual);
  private static final Axis LIFT = new Axis("Lift", "cl", false, history -> history.column("cl"));
  private static final Axis THRUST =
      new Axis("Thrust", "ct", false, history -> history.column("ct"));
  private static final Axis CFL =
      new Axis(
          "CFL",
          "log10 CFL",
          true,
          history -> Arrays.stream(history.column("cfl")).map(Math::log10).toArray());
  private static final Axis VECTORS =
      new Axis(
          "Vectors per step", "Krylov vectors", true, history -> history.column("krylov_vectors"));

  private final KeptRuns runs;
  private final String caseName;
  private final Report report = new Report();

  private PaperFigures(KeptRuns runs, String caseName) {
    this.runs = runs;
    this.caseName = caseName;
  }

  static Report wingBody(KeptRuns runs) {
    PaperFigures figures = new PaperFigures(runs, WING_BODY);
    List<String> newton = List.of(SMOOTHED, UNSMOOTHED, MULTIGRID_SMOOTHED);
    figures.alone("alone", "The single-grid and multigrid solvers alone", LIFT, RK, MULTIGRID);
    figures.newton("history", "Newton-Krylov, with and without smoothing", newton, RESIDUAL, LIFT);
    figures.newton("details", "The continuation in those runs", newton, CFL, VECTORS);
    figures.newton(
        "growth3",
        "With a CFL growth factor of 3",
        List.of("growth3", "growth3-unsmoothed"),
        RESIDUAL,
        CFL,
        VECTORS);
    return figures.report;
  }

  static Report rotor(KeptRuns runs) {
    PaperFigures figures = new PaperFigures(runs, ROTOR);
    List<String> newton = List.of(SMOOTHED, UNSMOOTHED);
    figures.alone("multigrid", "Multigrid, with fixed cycles in each time step", THRUST, MULTIGRID);
    figures.newton("history", "Newton-Krylov, over the first time steps", newton, RESIDUAL, THRUST);
    figures.newton("details", "The continuation in those runs", newton, CFL, VECTORS);
    return figures.report;
  }

  /** Gives each solver a row of its own, since their cycles differ by orders of magnitude. */
  private void alone(String name, String caption, Axis force, String... names) {
    List<Panel> panels = new ArrayList<>();
    for (String run : names) {
      if (runs.find(caseName, run).isPresent()) {
        panels.add(panel(List.of(run), CYCLES, RESIDUAL));
        panels.add(panel(List.of(run), CYCLES, force));
      }
    }
    add(name, caption, List.of(names), panels);
  }

  private void newton(String name, String caption, List<String> names, Axis... quantities) {
    List<Panel> panels = new ArrayList<>();
    for (Axis quantity : quantities) {
      panels.add(panel(names, STEPS, quantity));
      panels.add(panel(names, VECTORS_SO_FAR, quantity));
    }
    add(name, caption, names, panels);
  }

  private void add(String name, String caption, List<String> names, List<Panel> panels) {
    List<String> missing =
        names.stream().filter(run -> runs.find(caseName, run).isEmpty()).toList();
    String note = missing.stream().collect(Collectors.joining("`, `", " Not run: `", "`."));
    report.add("**" + caption + ".**" + (missing.isEmpty() ? "" : note));
    if (missing.size() < names.size()) {
      report.add(new Figure("paper-" + caseName + "-" + name, caption, panels));
    }
  }

  private Panel panel(List<String> names, Axis across, Axis up) {
    Panel panel = new Panel(up.title() + " against " + across.title(), across.label(), up.label());
    for (String name : names) {
      runs.find(caseName, name).ifPresent(run -> draw(panel, name, run.history(), across, up));
    }
    return panel;
  }

  private static void draw(Panel panel, String name, RunHistory history, Axis across, Axis up) {
    Curve curve = new Curve(across.of().apply(history), up.of().apply(history));
    if (up.ofStep()) {
      int[] steps = history.newtonSteps();
      double[] accepted = history.column("accepted");
      panel.line(name, curve.only(steps).thinned(MOST_POINTS));
      panel.marks(curve.only(Arrays.stream(steps).filter(row -> accepted[row] == 0).toArray()));
    } else {
      panel.line(name, curve.thinned(MOST_POINTS));
    }
  }
}
