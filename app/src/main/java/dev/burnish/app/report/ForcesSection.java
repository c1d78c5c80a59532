package dev.burnish.app.report;

import dev.burnish.app.results.Figure;
import dev.burnish.app.results.RunResult;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.rans.Coefficients;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The table of forces by boundary in a report. */
final class ForcesSection {
  private ForcesSection() {}

  static void add(Html page, RunResult run, FlowCase flowCase, FlowSolution solution) {
    if (solution.boundaryForces().isEmpty()) {
      return;
    }
    Map<Figure, Number> total = Figure.forces(solution.coefficients(), flowCase);
    List<String> headings = new ArrayList<>(List.of("boundary"));
    total.keySet().forEach(figure -> headings.add(figure.label));
    page.element("h2", "Forces by boundary").open("div", "card").open("table", "figures");
    page.row("", "th", headings);
    for (CaseBoundary boundary : flowCase.boundaries()) {
      Coefficients forces = solution.boundaryForces().get(boundary.name());
      if (forces != null) {
        String name = boundary.name() + (boundary.forces() ? "" : " (not in the total)");
        page.row(
            boundary.forces() ? "" : "apart",
            "td",
            cells(run, name, Figure.forces(forces, flowCase)));
      }
    }
    page.row("total", "td", cells(run, "total", total));
    page.close("table").close("div");
  }

  private static List<String> cells(RunResult run, String name, Map<Figure, Number> forces) {
    List<String> cells = new ArrayList<>(List.of(name));
    forces.forEach((figure, value) -> cells.add(figure.text(value.doubleValue(), run.figures())));
    return cells;
  }
}
