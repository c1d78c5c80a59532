package dev.burnish.app.report;

import dev.burnish.app.results.Figure;
import dev.burnish.app.results.LayerFigures;
import dev.burnish.app.results.RunResult;
import dev.burnish.app.results.Shareable;
import dev.burnish.app.terminal.CaseFacts;
import dev.burnish.app.terminal.Digits;
import dev.burnish.app.terminal.ErrorDigits;
import dev.burnish.app.terminal.OpeningFacts;
import dev.burnish.app.terminal.Remarks;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.walls.Ducts;
import java.util.ArrayList;
import java.util.List;

/** The top of a run's report: what was solved, how it ended, and the forces. */
final class VerdictSection {
  private VerdictSection() {}

  static void add(Html page, RunResult run, FlowCase flowCase, FlowSolution solution) {
    page.element("p", "conditions", conditions(flowCase, run, List.of()));
    page.open("p", "verdict");
    addStatus(page, run);
    page.element("span", work(run)).close("p");
    if (!run.succeeded()) {
      String warning = "Not converged: the forces and pictures below are not final. ";
      String diagnosis = String.join(" ", Remarks.diagnose(run.outcome(), run.worst()));
      page.element("p", "diagnosis", warning + Shareable.text(diagnosis));
    }
    run.warnings().forEach(warning -> page.element("p", "caution", warning));
    page.open("div", "headline");
    if (Figure.THRUST.isIn(run)) {
      addNumber(page, "Thrust, ct", Figure.THRUST.withBar(run), "along the shaft");
      addNumber(page, "Torque, cq", Figure.TORQUE.withBar(run), "that the shaft supplies");
    }
    if (Ducts.isInternal(flowCase)) {
      addThroughflow(page, flowCase, solution);
    }
    if (Ducts.hasLift(flowCase)) {
      addLiftAndDrag(page, run);
    } else {
      addNumber(page, "Drag, cd", Figure.DRAG.withBar(run), dragParts(run));
    }
    for (LayerFigures side : LayerFigures.SIDES) {
      if (side.transition().isIn(run)) {
        String name = side.upper() ? "Transition, upper x/c" : "Transition, lower x/c";
        addNumber(page, name, side.transition().of(run), side.bubbleIn(run));
      }
    }
    page.close("div");
  }

  private static void addThroughflow(Html page, FlowCase flowCase, FlowSolution solution) {
    OpeningFacts.Totals totals = OpeningFacts.totals(flowCase, solution.openings());
    addNumber(
        page,
        "Mass flow",
        Digits.general(totals.massFlow(), 6),
        OpeningFacts.unit(flowCase, "kg/s")
            + "; imbalance "
            + Digits.scientific(totals.imbalance(), 0));
    addNumber(page, "Total pressure", Digits.fixed(totals.totalPressureRatio(), 7), "out over in");
    addNumber(
        page, "Total temperature", Digits.fixed(totals.totalTemperatureRatio(), 7), "out over in");
  }

  private static void addLiftAndDrag(Html page, RunResult run) {
    String when =
        Figure.TIME_STEPS.isIn(run)
            ? "at the last time step"
            : "at alpha " + Figure.ALPHA.withBar(run) + "°";
    addNumber(page, "Lift, cl", Figure.LIFT.withBar(run), when);
    addNumber(page, "Drag, cd", Figure.DRAG.withBar(run), dragParts(run));
    addNumber(page, "Moment, cm", Figure.MOMENT.of(run), "nose up positive");
    if (Figure.HINGE.isIn(run)) {
      addNumber(page, "Hinge moment", Figure.HINGE.of(run), "on the flap's chord, down positive");
    }
    double ratio = Figure.LIFT.valueIn(run) / Figure.DRAG.valueIn(run);
    if (!Figure.THRUST.isIn(run) && !Figure.TIME_STEPS.isIn(run) && Double.isFinite(ratio)) {
      double error =
          (Figure.LIFT.barIn(run.figures()) + Math.abs(ratio) * Figure.DRAG.barIn(run.figures()))
              / Math.abs(Figure.DRAG.valueIn(run));
      addNumber(
          page, "Lift over drag", Digits.fixed(ratio, ErrorDigits.decimals(error, 2)), "cl / cd");
    }
  }

  static void addStatus(Html page, RunResult run) {
    boolean roundOff = run.outcome().reason() == Outcome.Reason.ROUND_OFF;
    String status = run.status() + (roundOff ? " to round-off" : "");
    page.element("b", run.succeeded() ? "good" : "bad", status);
  }

  /** Returns the flow in a line, but for the figures that are swept. */
  static String conditions(FlowCase flowCase, RunResult run, List<Figure> swept) {
    List<String> parts = new ArrayList<>();
    parts.add(CaseFacts.equations(flowCase.equations(), flowCase.freestream()));
    Figure angle = Figure.TARGET.isIn(run) ? Figure.TARGET : Figure.ALPHA;
    List<Figure> figures = new ArrayList<>(List.of(Figure.MACH, angle, Figure.REYNOLDS));
    if (flowCase.freestream().sideslip() != 0) {
      figures.add(2, Figure.SIDESLIP);
    }
    for (Figure figure : figures) {
      if (figure.isIn(run) && !swept.contains(figure)) {
        parts.add(figure.label + " " + figure.of(run) + unit(figure));
      }
    }
    parts.add(Digits.grouped(flowCase.mesh().vertices()) + " vertices");
    return String.join(" · ", parts);
  }

  private static String unit(Figure figure) {
    return switch (figure) {
      case ALPHA, SIDESLIP -> "°";
      case REYNOLDS -> " per mesh unit";
      default -> "";
    };
  }

  private static String work(RunResult run) {
    String steps = Digits.counted(Math.round(Figure.STEPS.valueIn(run)), "step");
    String cost =
        steps + ", " + Figure.VECTORS.of(run) + " Krylov vectors and " + Figure.SECONDS.of(run);
    return Figure.TIME_STEPS.isIn(run)
        ? Digits.counted(Math.round(Figure.TIME_STEPS.valueIn(run)), "time step")
            + (", each to " + Figure.ORDERS.of(run) + " orders or more, in " + cost)
            + "\u00a0s. Forces and pictures are those of the last."
        : Figure.ORDERS.of(run) + " orders in " + cost + "\u00a0s.";
  }

  private static String dragParts(RunResult run) {
    int decimals = Math.min(5, Figure.DRAG.decimalsIn(run.figures()));
    return Figure.FRICTION_DRAG.valueIn(run) == 0
        ? "all from pressure"
        : ("pressure " + Digits.fixed(Figure.PRESSURE_DRAG.valueIn(run), decimals))
            + (" + friction " + Digits.fixed(Figure.FRICTION_DRAG.valueIn(run), decimals));
  }

  private static void addNumber(Html page, String name, String value, String remark) {
    page.open("div", "card").element("span", name).element("b", value).element("small", remark);
    page.close("div");
  }
}
