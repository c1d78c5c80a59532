package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.exact.ObliqueShock;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Figure;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Panel;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Reference;
import java.util.Arrays;
import java.util.List;

/** Supersonic flow up a ramp that begins at the origin, against the shock relations. */
final class WedgeStudy {
  static final int CELLS = 100;

  private static final double MACH = 2;
  private static final double DEGREES = 10;
  private static final double SLOPE = Math.tan(Math.toRadians(DEGREES));
  private static final double SIDE = 1.25;

  private WedgeStudy() {}

  /** Takes a multiple of 5 cells, which puts a vertex on the corner. */
  static Report report(Solver solver, int cells) {
    Solution solution = Solution.of(wedge(cells), solver);
    ObliqueShock theory = ObliqueShock.of(MACH, DEGREES);
    double near = solution.station(0.25);
    double far = solution.station(0.875);
    double halfway = (1 + theory.pressureRatio()) / 2;
    Curve pressure = solution.profile(far, "pressure");
    double rise =
        pressure.transposed().at(halfway)
            - solution.profile(near, "pressure").transposed().at(halfway);
    double wall = far * SLOPE;
    double shock = far * Math.tan(Math.toRadians(theory.angle()));
    double low = wall + (shock - wall) / 4;
    double high = shock - (shock - wall) / 4;

    Checks checks = new Checks();
    checks.converged("Solve", solution);
    checks.within(
        "Shock angle, degrees", Math.toDegrees(Math.atan2(rise, far - near)), theory.angle(), 0.25);
    checks.withinPercent(
        "Pressure ratio", mean(pressure.between(low, high)), theory.pressureRatio(), 0.5);
    checks.withinPercent(
        "Density ratio",
        mean(solution.profile(far, "density").between(low, high)),
        theory.densityRatio(),
        0.5);
    checks.withinPercent(
        "Mach number behind",
        mean(solution.profile(far, "mach").between(low, high)),
        theory.mach(),
        0.5);
    Report report = checks.report();
    Curve step =
        new Curve(
            new double[] {wall, shock, shock, SIDE},
            new double[] {theory.pressureRatio(), theory.pressureRatio(), 1, 1});
    report.add(
        new Figure(
            "oblique-shock",
            "Pressure across the shock",
            new Panel("Across the shock, at x = " + Numbers.fixed(far, 3), "y", "pressure ratio")
                .points("Burnish", pressure)
                .line("Theory", step)));
    return report;
  }

  private static double mean(Curve curve) {
    return Arrays.stream(curve.y()).average().orElseThrow();
  }

  private static FlowCase wedge(int cells) {
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, cells),
            unit -> {
              double x = SIDE * (unit[0] - 0.2);
              double floor = SLOPE * Math.max(0, x);
              return new double[] {x, floor + (SIDE - floor) * unit[1]};
            });
    List<CaseBoundary> boundaries =
        List.of(
            new CaseBoundary("xmin", "farfield", new BoundaryCondition.FarField(), false),
            new CaseBoundary("xmax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ymin", "slip-wall", new BoundaryCondition.SlipWall(), true),
            new CaseBoundary("ymax", "farfield", new BoundaryCondition.FarField(), false));
    return new FlowCase(
        mesh,
        Equations.EULER,
        new Freestream(MACH, 0, 0, 0, Air.KELVIN),
        boundaries,
        new Reference(1, 1, 0, 0, 0),
        List.of());
  }
}
