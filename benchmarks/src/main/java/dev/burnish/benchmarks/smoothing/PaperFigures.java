package dev.burnish.benchmarks.smoothing;

import dev.burnish.benchmarks.harness.KeptRun;
import dev.burnish.benchmarks.harness.RunHistory;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Counterparts of the paper's figures of Newton's method, with and without smoothing. */
final class PaperFigures {

  /** What an axis shows; {@code ofStep} if only Newton steps have it. */
  private record Axis(
      String title, String label, boolean ofStep, Function<RunHistory, double[]> of) {}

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

  private PaperFigures() {}

  /** Leaves out a case that lacks a run, so that its plots in the manual stay whole. */
  static List<Figure> of(Map<String, KeptRun> runs) {
    List<Figure> figures = new ArrayList<>();
    for (String body : List.of("wing-body", "rotor")) {
      Map<String, RunHistory> histories = new LinkedHashMap<>();
      for (String preset : List.of("paper", "paper-unsmoothed")) {
        Optional.ofNullable(runs.get(body + "/" + preset))
            .ifPresent(run -> histories.put(preset, run.history()));
      }
      if (histories.size() == 2) {
        figures.add(
            figure(body + "-history", histories, RESIDUAL, body.equals("rotor") ? THRUST : LIFT));
        figures.add(figure(body + "-details", histories, CFL, VECTORS));
      }
    }
    return figures;
  }

  private static Figure figure(String name, Map<String, RunHistory> histories, Axis... quantities) {
    List<Panel> panels = new ArrayList<>();
    for (Axis up : quantities) {
      for (Axis across : List.of(STEPS, VECTORS_SO_FAR)) {
        Panel panel =
            new Panel(up.title() + " against " + across.title(), across.label(), up.label());
        histories.forEach((preset, history) -> draw(panel, preset, history, across, up));
        panels.add(panel);
      }
    }
    return new Figure("paper-" + name, name, panels);
  }

  private static void draw(Panel panel, String name, RunHistory history, Axis across, Axis up) {
    Curve curve = new Curve(across.of().apply(history), up.of().apply(history));
    if (up.ofStep()) {
      int[] steps = history.newtonSteps();
      double[] accepted = history.column("accepted");
      panel.line(name, curve.only(steps));
      panel.marks(curve.only(Arrays.stream(steps).filter(row -> accepted[row] == 0).toArray()));
    } else {
      panel.line(name, curve);
    }
  }
}
