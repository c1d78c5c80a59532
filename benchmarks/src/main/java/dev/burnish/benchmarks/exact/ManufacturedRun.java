package dev.burnish.benchmarks.exact;

import dev.burnish.benchmarks.harness.Solver;
import dev.burnish.core.Stack;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.FlowResidual;
import dev.burnish.spi.Processor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A manufactured solution on one curved mesh.
 *
 * @param cells across the box. One more layer lies round it, so that the two pinned layers of
 *     vertices enclose the same region on every mesh.
 */
public record ManufacturedRun(Manufactured solution, Shape shape, int cells) {
  private static final String WALL = "wall";
  private static final double WARP = 0.05;

  // The start is the exact solution, so these orders are counted from the truncation error.
  private static final List<String> TOLERANCE = List.of("tolerance=1e-5");

  /** Returns the L2 error of each measured unknown, or NaN if the solve does not converge. */
  public double[] errors(Solver solver) {
    Mesh mesh = mesh();
    MedianDual dual = MedianDual.of(mesh);
    Stack stack = solver.assuming(TOLERANCE).stack();
    try (Processor processor = solver.start()) {
      FlowResidual flow = (FlowResidual) stack.createResidual(problem(mesh, processor));
      ForcedResidual forced = force(flow, mesh, dual);
      double[] state = forced.exact.clone();
      boolean converged = stack.solve(forced, state, (step, w) -> true).converged();
      int size = flow.layout().blockSize();
      double[] squares = new double[size];
      for (int i = 0; i < state.length; i++) {
        double error = state[i] - forced.exact[i];
        squares[i % size] += dual.volumes()[flow.meshVertex(i / size)] * error * error;
      }
      return Arrays.stream(squares, solution.measuresMeanFlow() ? 0 : size - 1, size)
          .map(sum -> converged ? Math.sqrt(sum) : Double.NaN)
          .toArray();
    }
  }

  /** The 3D box is smaller, so that an affordable mesh has cells as fine as those in 2D. */
  public double spacing() {
    return (shape.dimension() == 2 ? 1 : 0.375) / cells;
  }

  private Mesh mesh() {
    Mesh box = Meshes.mapped(BoxMesh.of(shape, cells + 2), this::curved);
    Mesh slab = Meshes.mapped(BoxMesh.of(shape, 1), ManufacturedRun::underneath);
    return Meshes.withIsland(box, slab, WALL);
  }

  private double[] curved(double[] unit) {
    double[] straight = Arrays.stream(unit).map(s -> (s * (cells + 2) - 1) * spacing()).toArray();
    double sum = Arrays.stream(straight).sum();
    double[] x = new double[unit.length];
    Arrays.setAll(
        x, k -> straight[k] + WARP * Math.sin(2 * straight[(k + 1) % x.length] + 1.5 * sum + k));
    return x;
  }

  private static double[] underneath(double[] unit) {
    double[] x = Arrays.stream(unit).map(s -> 3 * s - 1).toArray();
    x[1] = Manufactured.WALL + unit[1] - 1;
    return x;
  }

  private FlowProblem problem(Mesh mesh, Processor processor) {
    Map<String, BoundaryCondition> conditions = new HashMap<>();
    mesh.boundaries()
        .forEach(side -> conditions.put(side.name(), new BoundaryCondition.FarField()));
    conditions.put(WALL, new BoundaryCondition.Wall());
    return new FlowProblem(mesh, solution.equations, solution.freestream(), conditions, processor);
  }

  private ForcedResidual force(FlowResidual flow, Mesh mesh, MedianDual dual) {
    ContinuousEquations equations = new ContinuousEquations(solution, mesh.dimension());
    BitSet rim = rim(dual);
    int size = flow.layout().blockSize();
    double[] source = flow.layout().newVector();
    double[] exact = flow.layout().newVector();
    double[] stiffness = flow.layout().newVector();
    double faceArea = Math.pow(spacing(), mesh.dimension() - 1);
    for (int v = 0; v < mesh.vertices(); v++) {
      int vertex = flow.meshVertex(v);
      double[] x = Meshes.position(mesh, vertex);
      System.arraycopy(equations.unknowns(x), 0, exact, v * size, size);
      int pinned = rim.get(vertex) ? size : solution.isAtRest() ? size - 1 : 0;
      Arrays.fill(stiffness, v * size, v * size + pinned, faceArea);
      if (pinned < size) {
        double[] imbalance = equations.imbalance(x);
        for (int e = pinned; e < size; e++) {
          source[v * size + e] = dual.volumes()[vertex] * imbalance[e];
        }
      }
    }
    return new ForcedResidual(flow, source, exact, stiffness);
  }

  /** Returns the vertices on the boundary, and those whose stencils it cuts short. */
  private static BitSet rim(MedianDual dual) {
    BitSet boundary = new BitSet();
    dual.patches().forEach(patch -> Arrays.stream(patch.vertices()).forEach(boundary::set));
    BitSet rim = new BitSet();
    rim.or(boundary);
    int[] edges = dual.edges();
    for (int end = 0; end < edges.length; end++) {
      if (boundary.get(edges[end])) {
        rim.set(edges[end ^ 1]);
      }
    }
    return rim;
  }
}
