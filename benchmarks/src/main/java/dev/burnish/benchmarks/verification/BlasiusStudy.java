package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.exact.BlasiusLayer;
import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Laminar flow along a plate from x = 0 to 1, against Blasius's solution. */
final class BlasiusStudy {
  static final int CELLS = 160;

  private static final double MACH = 0.1;
  private static final double REYNOLDS = 1e6;
  private static final double SHARE_AHEAD = 3.0 / 8;
  private static final double STRETCH = 8;
  private static final double HEIGHT = 0.25;

  private BlasiusStudy() {}

  /** Takes a multiple of 8 cells, which puts a vertex on the leading edge. */
  static Report report(Solver solver, int cells) {
    Solution solution = Solution.of(plate(cells), solver);
    BlasiusLayer theory = BlasiusLayer.solve();
    Curve friction =
        WallLine.of(solution)
            .curve(point -> point.cfX() * Math.sqrt(REYNOLDS * place(solution, point)));
    double station = solution.station(0.5);
    Curve velocity =
        solution
            .profile(station, "velocity")
            .mapX(y -> y * Math.sqrt(REYNOLDS / station))
            .between(0, 8);

    Checks checks = new Checks();
    checks.converged("Solve", solution);
    checks.atMostPercent(
        "Largest error of Cf, x from 0.2 to 0.8",
        friction.between(0.2, 0.8).largestRelativeDifference(x -> theory.friction()),
        1);
    checks.atMostPercent(
        "Largest error of u/U at x = " + Numbers.fixed(station, 2),
        velocity.largestDifference(theory.velocity()::at),
        1);
    Report report = checks.report();
    report.add(
        new Figure(
            "blasius",
            "The laminar layer's velocity and friction",
            new Panel("Velocity", "y √Re(x) / x", "u / U")
                .points("Burnish", velocity)
                .line("Blasius", Curve.of(velocity.x(), theory.velocity()::at)),
            new Panel("Friction", "x", "Cf √Re(x)")
                .points("Burnish", friction.between(0.01, 1))
                .line("Blasius", Curve.of(new double[] {0, 1}, x -> theory.friction()))));
    return report;
  }

  private static double place(Solution solution, SurfacePoint point) {
    return solution.coordinate(point.vertex(), 0);
  }

  private static FlowCase plate(int cells) {
    double heating = 1 + (Air.GAMMA - 1) / 2 * MACH * MACH;
    BoundaryCondition inflow =
        new BoundaryCondition.Inflow(Math.pow(heating, Air.GAMMA / (Air.GAMMA - 1)), heating);
    // A far field this near would resist the displaced flow, and so set up a pressure gradient.
    List<CaseBoundary> boundaries =
        List.of(
            new CaseBoundary("xmin", "inflow", inflow, false),
            new CaseBoundary("xmax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ymax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ahead", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("plate", "wall", new BoundaryCondition.Wall(), true));
    return new FlowCase(
        mesh(cells),
        Equations.LAMINAR,
        new Freestream(MACH, 0, 0, REYNOLDS, Air.KELVIN),
        boundaries,
        new Reference(1, 1, 0, 0, 0),
        List.of());
  }

  private static Mesh mesh(int cells) {
    Mesh box =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, cells),
            unit ->
                new double[] {
                  stretched(unit[0] - SHARE_AHEAD) / stretched(1 - SHARE_AHEAD),
                  HEIGHT * stretched(unit[1]) / stretched(1)
                });
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary side : box.boundaries()) {
      if (side.name().equals("ymin")) {
        int[] ends = side.faces().get(0).corners();
        int split = (int) (SHARE_AHEAD * ends.length);
        boundaries.add(segments("ahead", Arrays.copyOfRange(ends, 0, split)));
        boundaries.add(segments("plate", Arrays.copyOfRange(ends, split, ends.length)));
      } else {
        boundaries.add(side);
      }
    }
    return new Mesh(2, box.coordinates(), box.cells(), boundaries);
  }

  private static double stretched(double share) {
    return Math.sinh(STRETCH * share);
  }

  private static Boundary segments(String name, int[] ends) {
    return new Boundary(name, List.of(new Elements(Shape.LINE, ends)));
  }
}
