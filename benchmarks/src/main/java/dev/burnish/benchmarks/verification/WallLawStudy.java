package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.DocsPage;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.MarkdownTable;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Reference;
import dev.burnish.rans.Turbulence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The drag under ever higher first cells, against that of a mesh which resolves the sublayer. */
final class WallLawStudy {
  static final DocsPage PAGE = new DocsPage(Checkout.DOCS.resolve("walls.md"));

  /** That of the airfoil mesher. */
  private static final double RESOLVED = 0.55;

  private static final List<Integer> Y_PLUS = List.of(5, 10, 30, 100, 200);
  private static final double TOLERANCE = 0.08;
  private static final double MACH = 0.2;
  private static final double PLATE_REYNOLDS = 5e6;
  private static final double AIRFOIL_REYNOLDS = 1.2e7;
  private static final int CELLS = 56;
  private static final int CELLS_AHEAD = 16;
  private static final double GROWTH = 1.2;
  private static final double HIGHEST_CELL = 0.05;

  private final Solver solver;
  private final Report report = new Report();
  private final MarkdownTable table =
      new MarkdownTable("Flow", "Resolved cd", "y⁺ = 5", "10", "30", "100", "200");

  private WallLawStudy(Solver solver) {
    this.solver = solver;
  }

  static Report report(Solver solver) {
    WallLawStudy study = new WallLawStudy(solver);
    for (String model : List.of("sa-neg", "sst-m")) {
      study.add("Plate, " + model, yPlus -> plate(model, yPlus));
      study.add("NACA 2412, " + model, yPlus -> airfoil(model, yPlus));
    }
    study.report.add(study.table);
    return study.report;
  }

  private void add(String name, DoubleFunction<FlowCase> atYPlus) {
    FlowSolution resolved = solver.solve(atYPlus.apply(RESOLVED));
    double drag = SchemeStudies.drag(resolved);
    List<String> row = new ArrayList<>(List.of(name));
    row.add(report.checked(Numbers.fixed(drag, 5), resolved.outcome().converged()));
    for (int yPlus : Y_PLUS) {
      FlowSolution flow = solver.solve(atYPlus.apply(yPlus));
      double error = SchemeStudies.drag(flow) / drag - 1;
      row.add(
          report.checked(
              Numbers.fixed(100 * error, 1) + "%",
              flow.outcome().converged() && Math.abs(error) <= TOLERANCE));
    }
    table.add(row.toArray());
  }

  /** The mesher makes its first cell for a Reynolds number, and so a higher one for a lower. */
  private static FlowCase airfoil(String model, double yPlus) {
    double meshed = AIRFOIL_REYNOLDS * Math.pow(RESOLVED / yPlus, 14.0 / 13);
    List<String> keys =
        List.of(
            "mesh.airfoil='naca2412'",
            "flow={mach=" + MACH + ", alpha=4, reynolds=" + meshed + "}",
            "turbulence.model='" + model + "'");
    return CaseFile.of(keys).with(List.of("flow.reynolds=" + AIRFOIL_REYNOLDS)).load();
  }

  private static FlowCase plate(String model, double yPlus) {
    double heating = 1 + (Air.GAMMA - 1) / 2 * MACH * MACH;
    BoundaryCondition inflow =
        new BoundaryCondition.Inflow(Math.pow(heating, Air.GAMMA / (Air.GAMMA - 1)), heating);
    double friction = 0.026 / Math.pow(PLATE_REYNOLDS, 1.0 / 7);
    Turbulence turbulence = new Turbulence(model, Map.of(), false);
    return new FlowCase(
        plateMesh(yPlus / (PLATE_REYNOLDS * Math.sqrt(friction / 2))),
        Equations.RANS,
        new Freestream(MACH, 0, 0, PLATE_REYNOLDS, Air.KELVIN, Gas.AIR, turbulence),
        List.of(
            new CaseBoundary("xmin", "inflow", inflow, false),
            new CaseBoundary("xmax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ymax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ahead", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("plate", "wall", new BoundaryCondition.Wall(), true)),
        new Reference(1, 1, 0, 0, 0),
        List.of());
  }

  private static Mesh plateMesh(double first) {
    double[] heights = new double[CELLS + 1];
    for (int row = 0; row < CELLS; row++) {
      heights[row + 1] = heights[row] + Math.min(first * Math.pow(GROWTH, row), HIGHEST_CELL);
    }
    Mesh box =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, CELLS),
            unit ->
                new double[] {
                  along(CELLS * unit[0]) / along(CELLS), heights[(int) Math.round(CELLS * unit[1])]
                });
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary side : box.boundaries()) {
      int[] ends = side.faces().get(0).corners();
      if (side.name().equals("ymin")) {
        boundaries.add(segments("ahead", Arrays.copyOfRange(ends, 0, 2 * CELLS_AHEAD)));
        boundaries.add(segments("plate", Arrays.copyOfRange(ends, 2 * CELLS_AHEAD, ends.length)));
      } else {
        boundaries.add(side);
      }
    }
    return new Mesh(2, box.coordinates(), box.cells(), boundaries);
  }

  private static double along(double column) {
    return Math.sinh((column - CELLS_AHEAD) / (column < CELLS_AHEAD ? 3 : 8));
  }

  private static Boundary segments(String name, int[] ends) {
    return new Boundary(name, List.of(new Elements(Shape.LINE, ends)));
  }
}
