package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.exact.QuarterTurns;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.Reference;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Flows that repeat round an axis, solved on one sector. */
final class PeriodicStudies {
  private static final double MACH = 0.05;
  private static final double REYNOLDS = 20;
  private static final Motion.Triple ZERO = new Motion.Triple(0, 0, 0);

  private PeriodicStudies() {}

  /** Between a turning cylinder of radius 1 and a still one of radius 2, u = (4 / r − r) / 3. */
  static Report couette(Solver solver) {
    Checks checks = new Checks();
    couette(solver, checks, "Quadrilaterals, 45°", Shape.QUADRILATERAL, 24, 45);
    couette(solver, checks, "Triangles, 30°", Shape.TRIANGLE, 24, 30);
    couette(solver, checks, "Hexahedra, 5°, periodic ends", Shape.HEXAHEDRON, 16, 5);
    return checks.report();
  }

  /** The sector is 1 long, in 3D as in 2D. */
  static void couette(
      Solver solver, Checks checks, String name, Shape shape, int cells, double degrees) {
    double angle = Math.toRadians(degrees);
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(shape, cells),
            unit -> {
              double[] point = unit.clone();
              point[0] = (1 + unit[0]) * Math.cos(angle * unit[1]);
              point[1] = (1 + unit[0]) * Math.sin(angle * unit[1]);
              return point;
            });
    FlowSolution flow =
        solver.solve(
            new FlowCase(
                mesh,
                Equations.LAMINAR,
                new Freestream(0, 0, 0, REYNOLDS, Air.KELVIN),
                mesh.boundaries().stream().map(PeriodicStudies::ofCylinders).toList(),
                new Reference(1, 1, 0, 0, 0),
                List.of()));
    double[] velocity =
        flow.fields().stream()
            .filter(f -> f.name().equals("velocity"))
            .findAny()
            .orElseThrow()
            .values();
    double worst = 0;
    for (int v = 0; v < mesh.vertices(); v++) {
      double x = mesh.coordinates()[v * mesh.dimension()];
      double y = mesh.coordinates()[v * mesh.dimension() + 1];
      double rate = (4 / (x * x + y * y) - 1) / 3;
      worst =
          Math.max(worst, Math.hypot(velocity[3 * v] + rate * y, velocity[3 * v + 1] - rate * x));
    }
    // The stress on the inner wall is 8/3 μ U, and the gas holds it back: clockwise is nose up.
    double torque =
        mesh.dimension() == 2
            ? flow.coefficients().total().pitch()
            : -flow.coefficients().total().yaw();
    checks.converged(name, flow);
    checks.atMostPercent(name + ": largest error of u/U", worst, 1);
    checks.withinPercent(name + ": torque", torque, 16 * angle / (3 * REYNOLDS), 1);
  }

  private static CaseBoundary ofCylinders(Boundary side) {
    DrivenWall inner =
        new DrivenWall(
            OptionalDouble.of(Air.KELVIN), 0, ZERO, new Motion.Triple(0, 0, MACH), ZERO, MACH);
    return switch (side.name()) {
      case "xmin" -> new CaseBoundary("xmin", "wall", inner, true);
      case "xmax" ->
          new CaseBoundary("xmax", "wall", new BoundaryCondition.IsothermalWall(Air.KELVIN), false);
      default -> new CaseBoundary(side.name(), "periodic", new Periodic(Optional.empty()), false);
    };
  }

  /** The whole rotor's mesh is four copies of the blade's, so the two have the same cells. */
  static Report rotor(Solver solver) {
    Path example = Checkout.DOCS.resolveSibling("examples").resolve("hovering-blade.toml");
    FlowCase quarter = CaseFile.read(example, List.of()).load();
    Set<String> sides = quarter.boundaryNames(each -> each.condition() instanceof Periodic);
    FlowSolution blade = solver.solve(quarter);
    FlowSolution whole =
        solver.solve(
            new FlowCase(
                QuarterTurns.whole(quarter.mesh(), sides),
                quarter.equations(),
                quarter.freestream(),
                quarter.boundaries().stream().filter(each -> !sides.contains(each.name())).toList(),
                quarter.reference(),
                quarter.motion(),
                Optional.empty(),
                OptionalDouble.empty(),
                quarter.checkpointing(),
                Optional.empty(),
                List.of()));
    Checks checks = new Checks();
    checks.converged("One blade", blade);
    checks.converged("Four blades", whole);
    Coefficients.Part one = blade.coefficients().total();
    Coefficients.Part all = whole.coefficients().total();
    checks.withinPercent("Four blades' ct, from one", 4 * one.thrust(), all.thrust(), 0.01);
    checks.withinPercent("Their cq", 4 * one.torque(), all.torque(), 0.01);
    return checks.report();
  }

  /** Gas swirls through a third of a duct, whose periodic sides meet on its axis. */
  static Report mass(Solver solver) {
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(Shape.TETRAHEDRON, 8),
            unit -> new double[] {2 * unit[0], unit[1] - unit[2] / 2, unit[2] * Math.sqrt(0.75)});
    DrivenWall wall =
        new DrivenWall(OptionalDouble.empty(), 0, ZERO, new Motion.Triple(0.1, 0, 0), ZERO, 0.1);
    FlowSolution flow =
        solver
            .assuming(List.of("tolerance=1e-13"))
            .solve(
                new FlowCase(
                    mesh,
                    Equations.LAMINAR,
                    new Freestream(0.2, 0, 0, 100, Air.KELVIN),
                    List.of(
                        new CaseBoundary(
                            "xmin", "inflow", new BoundaryCondition.Inflow(1.05, 1.01), false),
                        new CaseBoundary(
                            "xmax", "outflow", new BoundaryCondition.Outflow(1), false),
                        new CaseBoundary("ymin", "periodic", new Periodic("zmin"), false),
                        new CaseBoundary("zmin", "periodic", new Periodic("ymin"), false),
                        new CaseBoundary("ymax", "wall", wall, true),
                        new CaseBoundary("zmax", "wall", wall, true)),
                    new Reference(1, 1, 0, 0, 0),
                    List.of()));
    double[] flows = flow.openings().values().stream().mapToDouble(OpeningFlow::massFlow).toArray();
    double lost = Math.abs(Math.abs(flows[0] / flows[1]) - 1);
    Checks checks = new Checks();
    checks.converged("Solve", flow);
    checks.add(
        "Share of the mass flow that is lost",
        Numbers.scientific(lost),
        "at most 1e-12",
        lost <= 1e-12);
    return checks.report();
  }
}
