package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.harness.Endings;
import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.core.Outcome;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.Coefficients;
import dev.burnish.rans.SurfacePoint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A solved case, with what the benchmarks read from it. */
record Solution(FlowCase flow, Run run, List<SurfacePoint> surface, List<Field> fields) {
  private static final double SAME_LINE = 1e-9;

  /**
   * The work and the forces.
   *
   * @param ending the reason to stop and, after a failure, its cause
   */
  record Run(
      boolean converged,
      String ending,
      int steps,
      int krylovVectors,
      double seconds,
      double cl,
      double cd,
      double cm,
      double pressureDrag) {}

  static Solution of(FlowCase flow, Solver solver) {
    long start = System.nanoTime();
    FlowSolution solved = solver.solve(flow);
    double seconds = 1e-9 * (double) (System.nanoTime() - start);
    Outcome outcome = solved.outcome();
    Coefficients.Part forces = solved.coefficients().total();
    Run run =
        new Run(
            outcome.converged(),
            Endings.reason(outcome) + (outcome.converged() ? "" : ": " + Endings.cause(solved)),
            outcome.steps(),
            outcome.krylovVectors(),
            seconds,
            forces.lift(),
            forces.drag(),
            forces.pitch(),
            solved.coefficients().pressure().drag());
    return new Solution(flow, run, solved.surface(), solved.fields());
  }

  double coordinate(int vertex, int axis) {
    return flow.mesh().coordinates()[vertex * flow.mesh().dimension() + axis];
  }

  /** Returns a field by vertex; of a vector, its x component. */
  IntToDoubleFunction field(String name) {
    Field field = fields.stream().filter(f -> f.name().equals(name)).findFirst().orElseThrow();
    return vertex -> field.values()[vertex * field.components()];
  }

  /** Returns the x of the wall vertex that is nearest to the given one. */
  double station(double x) {
    return surface.stream()
        .map(point -> coordinate(point.vertex(), 0))
        .min(Comparator.comparingDouble(other -> Math.abs(other - x)))
        .orElseThrow();
  }

  /** Returns a field against y, up the vertical grid line of a 2D mesh at a {@link #station}. */
  Curve profile(double station, String name) {
    int[] line =
        IntStream.range(0, flow.mesh().vertices())
            .filter(vertex -> Math.abs(coordinate(vertex, 0) - station) < SAME_LINE)
            .boxed()
            .sorted(Comparator.comparingDouble(vertex -> coordinate(vertex, 1)))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Curve(
        Arrays.stream(line).mapToDouble(vertex -> coordinate(vertex, 1)).toArray(),
        Arrays.stream(line).mapToDouble(field(name)).toArray());
  }
}
