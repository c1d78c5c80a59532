package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Numbers;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Periodic;
import dev.burnish.rans.Reference;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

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
        flow.fields().stream().filter(f -> f.name().equals("velocity")).findAny().orElseThrow().values();
    double worst = 0;
    for (int v = 0; v < mesh.vertices(); v++) {
      double x = mesh.coordinates()[v * mesh.dimension()];
      double y = mesh.coordinates()[v * mesh.dimension() + 1];
      double rate = (4 / (x * x + y * y) - 1) / 3;
      worst = Math.max(worst, Math.hypot(velocity[3 * v] + rate * y, velocity[3 * v + 1] - rate * x));
    }
    // The stress on the inner wall is 8/3 μ U, and the gas holds it back: clockwise is nose up.
    double torque =
        mesh.dimension() == 2 ? flow.coefficients().total().pitch() : -flow.coefficients().total().yaw();
    checks.converged(name, flow);
    checks.atMostPercent(name + ": largest error of u/U", worst, 1);
    checks.withinPercent(name + ": torque", torque, 16 * angle / (3 * REYNOLDS), 1);
  }

  private static CaseBoundary ofCylinders(Boundary side) {
    DrivenWall inner =
        new DrivenWall(OptionalDouble.of(Air.KELVIN), 0, ZERO, new Motion.Triple(0, 0, MACH), ZERO, MACH);
    return switch (side.name()) {
      case "xmin" -> new CaseBoundary("xmin", "wall", inner, true);
      case "xmax" ->
          new CaseBoundary("xmax", "wall", new BoundaryCondition.IsothermalWall(Air.KELVIN), false);
      default -> new CaseBoundary(side.name(), "periodic", new Periodic(Optional.empty()), false);
    };
  }

  static Report rotor(Solver solver) {
    FlowSolution blade = hover(solver, "rotor-blade");
    FlowSolution whole = hover(solver, "rotor");
    Checks checks = new Checks();
    checks.converged("One blade", blade);
    checks.converged("Four blades", whole);
    var one = blade.coefficients().total();
    var all = whole.coefficients().total();
    checks.withinPercent("Four times the blade's ct, against the rotor's", 4 * one.thrust(), all.thrust(), 1);
    checks.withinPercent("The same for cq", 4 * one.torque(), all.torque(), 2);
    Report report = checks.report();
    report.add(
        "The meshes have %s and %s vertices."
            .formatted(Numbers.count(blade.mesh().vertices()), Numbers.count(whole.mesh().vertices())));
    return report;
  }

  private static FlowSolution hover(Solver solver, String geometry) {
    var example = Checkout.DOCS.resolveSibling("examples").resolve("hovering-blade.toml");
    return solver.solve(CaseFile.read(example, List.of("mesh.geometry=" + geometry)).load());
  }
}
