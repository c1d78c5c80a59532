package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Checkout;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.benchmarks.report.Report;
import dev.burnish.flow.CaseFile;
import dev.burnish.flow.FlowSolution;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a discretisation must not depend on: the cells, the speed, the far field and edges. */
final class SchemeStudies {
  private static final List<String> NACA_2412 =
      List.of("mesh.airfoil='naca2412'", "flow.alpha=4.5", "flow.reynolds=6e6");

  private SchemeStudies() {}

  static Report hybridMesh(Solver solver) {
    FlowSolution flow =
        solver.solve(
            CaseFile.read(Checkout.shared("faults/answers/hybrid.toml"), List.of()).load());
    Checks checks = new Checks();
    checks.converged("Solve", flow);
    checks.withinPercent("Friction drag", flow.coefficients().viscous().drag(), 0.033, 5);
    for (int side : new int[] {1, -1}) {
      Curve friction = surface(flow, side, SurfacePoint::cfX).between(0.1, 1);
      String name = (side > 0 ? "Upper" : "Lower") + " separation, x";
      checks.between(name, friction.transposed().at(0), 0.78, 0.9);
    }
    return checks.report();
  }

  static Report lowMach(Solver solver) {
    int usual = airfoil(solver, "flow.mach=0.2").outcome().krylovVectors();
    FlowSolution slow = airfoil(solver, "flow.mach=0.05");
    Checks checks = new Checks();
    for (String mach : List.of("0.05", "0.01", "0.001")) {
      boolean first = mach.equals("0.05");
      FlowSolution flow = first ? slow : airfoil(solver, "flow.mach=" + mach);
      String at = " at Mach " + mach;
      checks.converged("Solve" + at, flow);
      Checks here = mach.equals("0.001") ? checks : checks.quiet();
      if (!first) {
        here.withinPercent("cl" + at, lift(flow), lift(slow), 0.5);
        here.withinPercent("cd" + at, drag(flow), drag(slow), 0.5);
      }
      here.within("Greatest cp" + at, greatest(flow.surface(), SurfacePoint::cp), 1, 0.01);
      int vectors = flow.outcome().krylovVectors();
      here.add("Krylov vectors" + at, "" + vectors, "at most 2 × " + usual, vectors <= 2 * usual);
    }
    return checks.report();
  }

  static Report farField(Solver solver) {
    FlowSolution far = airfoil(solver, "flow.mach=0.3", "mesh.farfield=500");
    FlowSolution near = airfoil(solver, "flow.mach=0.3", "mesh.farfield=20");
    FlowSolution close = airfoil(solver, "flow.mach=0.3", "mesh.farfield=5");
    Checks checks = new Checks();
    checks.converged("Solve at 500 chords", far);
    checks.converged("Solve at 20 chords", near);
    checks.converged("Solve at 5 chords", close);
    checks.withinPercent("cl at 20 chords", lift(near), lift(far), 0.3);
    checks.within("cd at 20 chords", drag(near), drag(far), 0.00015);
    checks.withinPercent("cd at 5 chords", drag(close), drag(far), 5);
    return checks.report();
  }

  static Report trailingEdges(Solver solver) {
    Checks checks = new Checks();
    for (String edge : List.of("sharp", "blunt")) {
      FlowSolution flow = airfoil(solver, "mesh.trailing_edge='" + edge + "'");
      double[] x = flow.mesh().coordinates();
      List<SurfacePoint> tail =
          flow.surface().stream().filter(point -> x[2 * point.vertex()] > 0.95).toList();
      double friction = greatest(tail, point -> Math.hypot(point.cfX(), point.cfY()));
      checks.converged("Solve, " + edge, flow);
      checks.between("Greatest friction, " + edge, friction, 0, 0.02);
    }
    return checks.report();
  }

  /** Returns a quantity against x, above y = 0 or, for a side of -1, below it. */
  static Curve surface(FlowSolution flow, int side, ToDoubleFunction<SurfacePoint> quantity) {
    double[] x = flow.mesh().coordinates();
    List<SurfacePoint> points =
        flow.surface().stream()
            .filter(point -> side * x[2 * point.vertex() + 1] > 0)
            .sorted(Comparator.comparingDouble(point -> x[2 * point.vertex()]))
            .toList();
    return new Curve(
        points.stream().mapToDouble(point -> x[2 * point.vertex()]).toArray(),
        points.stream().mapToDouble(quantity).toArray());
  }

  static double lift(FlowSolution flow) {
    return flow.coefficients().total().lift();
  }

  static double drag(FlowSolution flow) {
    return flow.coefficients().total().drag();
  }

  private static double greatest(List<SurfacePoint> points, ToDoubleFunction<SurfacePoint> value) {
    return points.stream().mapToDouble(value).max().orElseThrow();
  }

  private static FlowSolution airfoil(Solver solver, String... keys) {
    List<String> all = new ArrayList<>(NACA_2412);
    all.addAll(List.of(keys));
    return solver.solve(CaseFile.read(Checkout.AIRFOIL_CASE, all).load());
  }
}
