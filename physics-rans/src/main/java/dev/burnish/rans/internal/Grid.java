package dev.burnish.rans.internal;

import dev.burnish.linalg.LineOrdering;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The median dual in the solver's numbering, where lines are runs and each thread has a part. */
final class Grid {
  /** A boundary's share of the dual: a vertex and an outward area vector for each face corner. */
  record Patch(String name, BoundaryCondition condition, int[] vertices, double[] normals) {}

  final int dim;
  final int vertices;
  final Layout layout;
  final Structure structure;
  final int[] meshVertex;
  final double[] coordinates;
  final double[] volumes;

  /** The distance to the nearest no-slip wall, infinite if there is none. */
  final double[] wallDistance;

  /** For each entry of the pattern, the area vector from its row toward its column. */
  final double[] normals;

  final List<Patch> patches = new ArrayList<>();

  Grid(FlowProblem problem, Physics physics) {
    Mesh mesh = problem.mesh();
    dim = mesh.dimension();
    vertices = mesh.vertices();
    MedianDual dual = MedianDual.of(mesh);
    Sparsity unordered = Sparsity.ofEdges(vertices, dual.edges());
    LineOrdering ordering =
        LineOrdering.partitioning(
            unordered,
            strengths(unordered, dual.edges(), dual.normals(), mesh.coordinates()),
            problem.processor().threads());
    meshVertex = ordering.order();
    int[] numbers = ordering.inverse();
    coordinates = reordered(mesh.coordinates(), dim);
    volumes = reordered(dual.volumes(), 1);

    int[] edges = renumbered(dual.edges(), numbers);
    Sparsity sparsity = Sparsity.ofEdges(vertices, edges);
    normals = new double[sparsity.columns().length * dim];
    for (int end = 0; end < edges.length; end++) {
      int entry = sparsity.find(edges[end], edges[end ^ 1]);
      for (int k = 0; k < dim; k++) {
        normals[entry * dim + k] = (end % 2 == 0 ? 1 : -1) * dual.normals()[end / 2 * dim + k];
      }
    }
    layout = Layout.local(problem.processor(), physics.blockSize, ordering.partStarts());
    structure =
        new Structure(
            layout,
            sparsity,
            strengths(sparsity, edges, dual.normals(), coordinates),
            ordering.lineStarts());

    Set<String> walls = new HashSet<>();
    for (MedianDual.Patch patch : dual.patches()) {
      BoundaryCondition condition = problem.boundaries().get(patch.name());
      if (condition == null) {
        throw new BadInputException("the boundary \"" + patch.name() + "\" has no condition");
      }
      patches.add(
          new Patch(
              patch.name(), condition, renumbered(patch.vertices(), numbers), patch.normals()));
      if (physics.isNoSlip(condition)) {
        walls.add(patch.name());
      }
    }
    wallDistance = reordered(WallDistance.of(mesh, walls), 1);
  }

  /** Returns a component of the vector from one vertex to another. */
  double along(int from, int to, int axis) {
    return coordinates[to * dim + axis] - coordinates[from * dim + axis];
  }

  static double length(double[] vectors, int at, int dim) {
    double squared = 0;
    for (int k = 0; k < dim; k++) {
      squared += vectors[at + k] * vectors[at + k];
    }
    return Math.sqrt(squared);
  }

  /**
   * Two vertices are coupled as a diffusion couples them: by their face's area over their distance.
   */
  private float[] strengths(Sparsity sparsity, int[] edges, double[] areas, double[] points) {
    float[] strengths = new float[sparsity.columns().length];
    for (int e = 0; e < edges.length / 2; e++) {
      int a = edges[2 * e];
      int b = edges[2 * e + 1];
      double squared = 0;
      for (int k = 0; k < dim; k++) {
        double d = points[b * dim + k] - points[a * dim + k];
        squared += d * d;
      }
      float strength = (float) (length(areas, e * dim, dim) / Math.sqrt(squared));
      strengths[sparsity.find(a, b)] = strength;
      strengths[sparsity.find(b, a)] = strength;
    }
    return strengths;
  }

  private double[] reordered(double[] byMeshVertex, int width) {
    double[] values = new double[byMeshVertex.length];
    for (int v = 0; v < vertices; v++) {
      System.arraycopy(byMeshVertex, meshVertex[v] * width, values, v * width, width);
    }
    return values;
  }

  private static int[] renumbered(int[] meshVertices, int[] numbers) {
    int[] renumbered = new int[meshVertices.length];
    for (int i = 0; i < renumbered.length; i++) {
      renumbered[i] = numbers[meshVertices[i]];
    }
    return renumbered;
  }
}
