package dev.burnish.app.report;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.rans.Coefficients;
import java.util.ArrayList;
import java.util.List;

/** The table of forces by boundary in a report. */
final class ForcesSection {
  private ForcesSection() {}

  static void add(Html page, FlowCase flowCase, FlowSolution solution) {
    if (solution.boundaryForces().isEmpty()) {
      return;
    }
    // Figure.FORCES begins with a rotor's two, and ends with the three of 3D.
    int from = flowCase.motion().rotates() ? 0 : 2;
    int to = Figure.FORCES.size() - (flowCase.mesh().dimension() == 3 ? 0 : 3);
    List<String> headings = new ArrayList<>(List.of("boundary"));
    for (Figure figure : Figure.FORCES.subList(from, to)) {
      headings.add(figure.label());
    }
    page.element("h2", "Forces by boundary").open("div", "card").open("table", "figures");
    page.row("", "th", headings);
    for (CaseBoundary boundary : flowCase.boundaries()) {
      Coefficients forces = solution.boundaryForces().get(boundary.name());
      if (forces != null) {
        String name = boundary.name() + (boundary.forces() ? "" : " (not in the total)");
        page.row(boundary.forces() ? "" : "apart", "td", cells(name, forces, from, to));
      }
    }
    page.row("total", "td", cells("total", solution.coefficients(), from, to));
    page.close("table").close("div");
  }

  private static List<String> cells(String name, Coefficients forces, int from, int to) {
    Coefficients.Part total = forces.total();
    double[] values = {
      total.thrust(),
      total.torque(),
      total.lift(),
      total.drag(),
      forces.pressure().drag(),
      forces.viscous().drag(),
      total.pitch(),
      total.side(),
      total.roll(),
      total.yaw()
    };
    List<String> cells = new ArrayList<>(List.of(name));
    for (int i = from; i < to; i++) {
      cells.add(Figure.FORCES.get(i).text(values[i]));
    }
    return cells;
  }
}
