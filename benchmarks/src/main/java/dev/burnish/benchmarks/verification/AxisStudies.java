package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Air;
import dev.burnish.benchmarks.exact.ConicalFlow;
import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.InnerFaces;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.VtuWriter;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.MassFlowOpening;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Axisymmetric flows against theory: a pipe, a cone, a sphere and an actuator disk. */
final class AxisStudies {
  /** Along each side of the mesh; a multiple of 20. */
  static final int CELLS = 60;

  private static final double PIPE_MACH = 0.02;
  private static final double PIPE_LENGTH = 16;

  /** On the radius. */
  private static final double PIPE_REYNOLDS = 20;

  private static final double CONE_MACH = 2;
  private static final double CONE_DEGREES = 15;
  private static final double CONE_SLOPE = Math.tan(Math.toRadians(CONE_DEGREES));
  private static final double DISK_MACH = 0.1;

  /** The thrust over the disk's area and the dynamic pressure. */
  private static final double DISK_LOADING = 1;

  /** Conservation is as exact as the residual is small. */
  private static final double IMBALANCE = 1e-10;

  private AxisStudies() {}

  static Report report(Solver solver, int cells) {
    Checks checks = new Checks();
    pipe(checks, solver, cells);
    cone(checks, solver, cells);
    sphere(checks, solver, cells);
    disk(checks, solver, cells);
    return checks.report();
  }

  static void pipe(Checks checks, Solver solver, int cells) {
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, cells),
            unit -> new double[] {PIPE_LENGTH * unit[0], Math.sin(1.4 * unit[1]) / Math.sin(1.4)});
    BoundaryCondition inflow =
        new MassFlowOpening.In(Math.PI * PIPE_MACH, Math.PI, 1, Optional.empty());
    FlowCase flow =
        revolved(
            mesh,
            PIPE_MACH,
            PIPE_REYNOLDS,
            new CaseBoundary("xmin", "mass-flow-inflow", inflow, false),
            new CaseBoundary("xmax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ymin", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("ymax", "wall", new BoundaryCondition.Wall(), true));
    FlowSolution solved = solve(checks, "Pipe", solver, flow);
    int middle = cells * 7 / 10;
    double meanSpeed = 1 / field(solved, "density", middle);
    double drop = field(solved, "cp", cells * 6 / 10) - field(solved, "cp", cells * 8 / 10);
    SurfacePoint wall = solved.surface().get(middle);
    checks.withinPercent(
        "Pipe: speed on the axis, over the mean",
        field(solved, "velocity", middle) / meanSpeed,
        2,
        1);
    checks.withinPercent(
        "Pipe: friction factor times Re, from the pressure",
        4 * PIPE_REYNOLDS * drop / (0.2 * PIPE_LENGTH) / meanSpeed,
        64,
        1);
    checks.withinPercent(
        "Pipe: the same, from the wall's stress",
        8 * PIPE_REYNOLDS * wall.cfX() / meanSpeed,
        64,
        1);
  }

  static void cone(Checks checks, Solver solver, int cells) {
    Mesh box =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, cells),
            unit -> {
              double x = (unit[0] - 0.1) / 0.9;
              double floor = CONE_SLOPE * Math.max(0, x);
              return new double[] {x, floor + (0.8 - floor) * unit[1]};
            });
    FlowCase flow =
        revolved(
            withCone(box, cells / 10),
            CONE_MACH,
            0,
            new CaseBoundary("xmin", "farfield", new BoundaryCondition.FarField(), false),
            new CaseBoundary(
                "xmax", "supersonic-outflow", new BoundaryCondition.SupersonicOutflow(), false),
            new CaseBoundary("ymax", "farfield", new BoundaryCondition.FarField(), false),
            new CaseBoundary("axis", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("cone", "slip-wall", new BoundaryCondition.SlipWall(), true));
    FlowSolution solved = solve(checks, "Cone", solver, flow);
    ConicalFlow theory = ConicalFlow.of(CONE_MACH, CONE_DEGREES);
    int vertex = cells * 4 / 5;
    double cp = (theory.pressureRatio() - 1) * 2 / (Air.GAMMA * CONE_MACH * CONE_MACH);
    checks.withinPercent(
        "Cone: pressure ratio", field(solved, "pressure", vertex), theory.pressureRatio(), 1);
    checks.withinPercent("Cone: Mach number", field(solved, "mach", vertex), theory.mach(), 1);
    checks.withinPercent(
        "Cone: drag coefficient",
        solved.coefficients().total().drag() / (Math.PI * CONE_SLOPE * CONE_SLOPE),
        cp,
        1);
  }

  /** Its viscous stress has terms round the axis, which a pipe's lacks. */
  static void sphere(Checks checks, Solver solver, int cells) {
    Mesh mesh =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, cells),
            unit -> {
              double r = Math.exp(5 * Math.expm1(2 * unit[1]) / Math.expm1(2)) / 2;
              return new double[] {
                -r * Math.cos(Math.PI * unit[0]), r * Math.sin(Math.PI * unit[0])
              };
            });
    FlowCase flow =
        revolved(
            mesh,
            0.05,
            100,
            new CaseBoundary("xmin", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("xmax", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("ymin", "wall", new BoundaryCondition.Wall(), true),
            new CaseBoundary("ymax", "farfield", new BoundaryCondition.FarField(), false));
    FlowSolution solved = solver.solve(flow);
    checks.converged("Sphere", solved);
    checks.withinPercent(
        "Sphere: drag coefficient", solved.coefficients().total().drag() / (Math.PI / 4), 1.085, 1);
  }

  static void disk(Checks checks, Solver solver, int cells) {
    double thrust = DISK_LOADING * Air.GAMMA / 2 * DISK_MACH * DISK_MACH * Math.PI;
    ActuatorDisk front =
        new ActuatorDisk("back", ActuatorDisk.Side.FRONT_WITH_THRUST, thrust, Math.PI);
    ActuatorDisk back = new ActuatorDisk("front", ActuatorDisk.Side.BACK, 0, Math.PI);
    Mesh box =
        Meshes.mapped(
            BoxMesh.of(Shape.QUADRILATERAL, cells),
            unit ->
                new double[] {
                  15 * Math.sinh(5 * (2 * unit[0] - 1)) / Math.sinh(5), radius(2 * unit[1])
                });
    FlowCase flow =
        revolved(
            withDisk(box, cells),
            DISK_MACH,
            0,
            new CaseBoundary("xmin", "farfield", new BoundaryCondition.FarField(), false),
            new CaseBoundary("xmax", "outflow", new BoundaryCondition.Outflow(1), false),
            new CaseBoundary("ymin", "symmetry", new BoundaryCondition.Symmetry(), false),
            new CaseBoundary("ymax", "farfield", new BoundaryCondition.FarField(), false),
            new CaseBoundary("front", "actuator-disk", front, false),
            new CaseBoundary("back", "actuator-disk", back, false));
    FlowSolution solved = solve(checks, "Disk", solver, flow);
    OpeningFlow through = Objects.requireNonNull(solved.openings().get("front"));
    OpeningFlow.Disk work = through.disk().orElseThrow();
    double speed = DISK_MACH * Gas.AIR.soundSpeed(Air.KELVIN);
    double stream = flow.freestream().density(DISK_MACH) * speed * Math.PI;
    double wake = Math.sqrt(1 + DISK_LOADING);
    checks.withinPercent(
        "Disk: mass flow, over that with no thrust",
        -through.massFlow() / stream,
        (1 + wake) / 2,
        3);
    checks.withinPercent(
        "Disk: power, over thrust times speed",
        work.power() / (work.thrust() * speed),
        (1 + wake) / 2,
        3);
    checks.withinPercent(
        "Disk: speed in the far wake", field(solved, "velocity", cells * 19 / 20), wake, 3);
  }

  /** Is 1 at 1, the rim of the disk, and grows ever faster from there. */
  private static double radius(double index) {
    return index <= 1 ? index : 1 + Math.expm1(4 * (index - 1)) / 4;
  }

  /** Parts the floor of a box into the axis and the cone, at a vertex. */
  private static Mesh withCone(Mesh box, int apex) {
    List<Boundary> boundaries = new ArrayList<>(box.boundaries());
    int[] floor = boundaries.remove(2).faces().get(0).corners();
    boundaries.add(lines("axis", Arrays.copyOf(floor, 2 * apex)));
    boundaries.add(lines("cone", Arrays.copyOfRange(floor, 2 * apex, floor.length)));
    return new Mesh(2, box.coordinates(), box.cells(), boundaries);
  }

  /** Cuts a box from the middle of its floor to its centre. */
  private static Mesh withDisk(Mesh box, int cells) {
    int half = cells / 2;
    int[] front =
        IntStream.range(0, 2 * half).map(end -> half + (end + 1) / 2 * (cells + 1)).toArray();
    List<Boundary> boundaries = new ArrayList<>(box.boundaries());
    boundaries.add(lines("front", front));
    return InnerFaces.cut(new Mesh(2, box.coordinates(), box.cells(), boundaries), "front", "back");
  }

  private static Boundary lines(String name, int[] ends) {
    return new Boundary(name, List.of(new Elements(Shape.LINE, ends)));
  }

  private static FlowCase revolved(
      Mesh mesh, double mach, double reynolds, CaseBoundary... boundaries) {
    return new FlowCase(
        mesh,
        reynolds > 0 ? Equations.LAMINAR : Equations.EULER,
        new Freestream(mach, 0, 0, reynolds, Air.KELVIN).aboutTheAxis(),
        List.of(boundaries),
        new Reference(1, 1, 0, 0, 0),
        List.of());
  }

  private static FlowSolution solve(Checks checks, String name, Solver solver, FlowCase flow) {
    FlowSolution solved = solver.assuming(List.of("tolerance=1e-14")).solve(flow);
    checks.converged(name, solved);
    double[] flows =
        solved.openings().values().stream().mapToDouble(OpeningFlow::massFlow).toArray();
    double imbalance =
        Math.abs(Arrays.stream(flows).sum()) / Arrays.stream(flows).max().orElseThrow();
    checks.add(
        name + ": mass lost, over the mass flow",
        String.format(Locale.ROOT, "%.0e", imbalance),
        "below " + String.format(Locale.ROOT, "%.0e", IMBALANCE),
        imbalance < IMBALANCE);
    return solved;
  }

  /** Returns a field at a vertex; of a vector, its x component. */
  private static double field(FlowSolution solved, String name, int vertex) {
    VtuWriter.Field field =
        solved.fields().stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
    return field.values()[vertex * field.components()];
  }
}
