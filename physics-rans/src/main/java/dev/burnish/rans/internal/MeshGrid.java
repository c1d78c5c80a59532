package dev.burnish.rans.internal;

import dev.burnish.linalg.LineOrdering;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.FlowProblem;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The whole finest grid: the mesh's median dual, renumbered along lines and into parts. */
final class MeshGrid {
  final Grid grid;

  /** The mesh's number for each vertex of the grid. */
  final int[] meshVertex;

  /** The first vertex of each part, of all ranks in turn, then the number of vertices. */
  final int[] partStarts;

  private final int dim;

  /** Takes the first part of each rank, then the number of parts. */
  MeshGrid(
      FlowProblem problem, Physics physics, int[] firstParts, Optional<Partitioner> partitioner) {
    Processor processor = problem.processor();
    boolean alone = firstParts.length == 2;
    Mesh mesh = problem.mesh();
    dim = mesh.dimension();
    MedianDual dual = physics.moving ? MedianDual.withMoments(mesh) : MedianDual.of(mesh);
    Sparsity unordered = Sparsity.ofEdges(mesh.vertices(), dual.edges());
    LineOrdering ordering =
        LineOrdering.partitioning(
            unordered,
            strengths(unordered, dual.edges(), dual.normals(), mesh.coordinates()),
            firstParts,
            partitioner);
    partStarts = ordering.partStarts();
    meshVertex = ordering.order();
    int[] numbers = ordering.inverse();
    double[] coordinates = reordered(mesh.coordinates(), dim);

    int[] edges = Grid.renumbered(dual.edges(), numbers);
    Sparsity sparsity = Sparsity.ofEdges(mesh.vertices(), edges);
    Structure structure =
        new Structure(
            alone
                ? Layout.local(processor, physics.blockSize, partStarts)
                : Layout.local(processor, physics.blockSize, mesh.vertices()),
            sparsity,
            strengths(sparsity, edges, dual.normals(), coordinates),
            ordering.lineStarts());

    List<Grid.Patch> patches = new ArrayList<>();

    for (MedianDual.Patch patch : dual.patches()) {

      patches.add(
          new Grid.Patch(
              patch.name(),
              conditionOf(patch.name(), problem),
              Grid.renumbered(patch.vertices(), numbers),
              patch.normals(),
              patch.moments()));
    }
    // Ranks measure their own distances.
    double[] distances =
        alone ? reordered(WallDistance.of(mesh, walls(patches, physics)), 1) : new double[0];
    grid =
        new Grid(
            0,
            structure,
            new Grid.Cells(coordinates, reordered(dual.volumes(), 1), distances),
            byEntry(sparsity, edges, dual.normals(), dim),
            byEntry(sparsity, edges, dual.moments(), physics.moving ? 3 : 0),
            patches);
  }

  static BoundaryCondition conditionOf(String boundary, FlowProblem problem) {
    BoundaryCondition condition = problem.boundaries().get(boundary);
    if (condition == null) {
      throw new BadInputException("the boundary \"" + boundary + "\" has no condition");
    }
    return condition;
  }

  static Set<String> walls(List<Grid.Patch> patches, Physics physics) {
    Set<String> walls = new HashSet<>();
    for (Grid.Patch patch : patches) {
      if (physics.isNoSlip(patch.condition())) {
        walls.add(patch.name());
      }
    }
    return walls;
  }

  /** Gives each entry of the pattern the vector of its edge, signed from its row to its column. */
  private static double[] byEntry(Sparsity sparsity, int[] edges, double[] byEdge, int width) {
    double[] values = new double[sparsity.columns().length * width];
    for (int end = 0; width > 0 && end < edges.length; end++) {
      int entry = sparsity.find(edges[end], edges[end ^ 1]);
      for (int k = 0; k < width; k++) {
        values[entry * width + k] = (end % 2 == 0 ? 1 : -1) * byEdge[end / 2 * width + k];
      }
    }
    return values;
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
      float strength = (float) (Grid.length(areas, e * dim, dim) / Math.sqrt(squared));
      strengths[sparsity.find(a, b)] = strength;
      strengths[sparsity.find(b, a)] = strength;
    }
    return strengths;
  }

  private double[] reordered(double[] byMeshVertex, int width) {
    double[] values = new double[byMeshVertex.length];
    for (int v = 0; v < meshVertex.length; v++) {
      System.arraycopy(byMeshVertex, meshVertex[v] * width, values, v * width, width);
    }
    return values;
  }
}
