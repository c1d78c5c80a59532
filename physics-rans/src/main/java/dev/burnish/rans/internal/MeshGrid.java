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
    MedianDual dual = MedianDual.ofLayers(mesh, physics.moving);
    Sparsity unordered = Sparsity.ofEdges(mesh.vertices(), dual.edges());
    float[] strengths = strengths(dual, mesh.coordinates());
    LineOrdering ordering =
        LineOrdering.partitioning(
            unordered,
            new EdgeEntries(unordered, dual.edges()).symmetric(strengths),
            firstParts,
            partitioner);
    partStarts = ordering.partStarts();
    meshVertex = ordering.order();
    int[] numbers = ordering.inverse();
    double[] coordinates = reordered(mesh.coordinates(), dim);

    int[] edges = Grid.renumbered(dual.edges(), numbers);
    Sparsity sparsity = Sparsity.ofEdges(mesh.vertices(), edges);
    EdgeEntries entries = new EdgeEntries(sparsity, edges);
    Structure structure =
        new Structure(
            alone
                ? Layout.local(processor, physics.blockSize, partStarts)
                : Layout.local(processor, physics.blockSize, mesh.vertices()),
            sparsity,
            entries.symmetric(strengths),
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
            entries.antisymmetric(dual.normals()),
            entries.antisymmetric(dual.moments()),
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

  /**
   * Two vertices are coupled as a diffusion couples them: by their face's area over their distance.
   */
  private float[] strengths(MedianDual dual, double[] points) {
    int[] edges = dual.edges();
    double[] areas = dual.normals();
    float[] strengths = new float[edges.length / 2];
    for (int e = 0; e < strengths.length; e++) {
      double length = distance(points, edges[2 * e] * dim, edges[2 * e + 1] * dim);
      strengths[e] = (float) (Grid.length(areas, e * dim, dim) / length);
    }
    return strengths;
  }

  private double distance(double[] points, int from, int to) {
    double x = points[to] - points[from];
    double y = points[to + 1] - points[from + 1];
    double z = dim == 3 ? points[to + 2] - points[from + 2] : 0;
    return Math.sqrt(x * x + y * y + z * z);
  }

  private double[] reordered(double[] byMeshVertex, int width) {
    double[] values = new double[byMeshVertex.length];
    for (int v = 0; v < meshVertex.length; v++) {
      System.arraycopy(byMeshVertex, meshVertex[v] * width, values, v * width, width);
    }
    return values;
  }
}
