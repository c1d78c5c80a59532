package dev.burnish.rans.internal.grid;

import dev.burnish.linalg.LineOrdering;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Motion;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The whole finest grid: the mesh's median dual, renumbered along lines and into parts. */
public final class MeshGrid {
  public final Structure structure;
  public final List<Patch> patches = new ArrayList<>();

  /** The mesh's number for each vertex of the grid. */
  public final int[] meshVertex;

  /** The first vertex of each part, of all ranks in turn, then the number of vertices. */
  public final int[] partStarts;

  private final int[] numbers;
  private final boolean alone;
  private final FlowKernels kernels;

  /** Takes the first part of each rank, then the number of parts. */
  public MeshGrid(
      FlowProblem problem,
      MedianDual dual,
      int blockSize,
      int[] firstParts,
      Optional<Partitioner> partitioner) {
    Mesh mesh = problem.mesh();
    alone = firstParts.length == 2;
    kernels = new Physics(problem).kernels;
    Sparsity unordered = Sparsity.ofEdges(mesh.vertices(), dual.edges());
    float[] strengths = strengths(dual, mesh);
    LineOrdering ordering =
        LineOrdering.partitioning(
            unordered,
            new EdgeEntries(unordered, dual.edges()).symmetric(strengths),
            firstParts,
            partitioner);
    partStarts = ordering.partStarts();
    meshVertex = ordering.order();
    numbers = ordering.inverse();
    int[] edges = Topology.renumbered(dual.edges(), numbers);
    Sparsity sparsity = Sparsity.ofEdges(mesh.vertices(), edges);
    structure =
        new Structure(
            alone
                ? Layout.local(problem.processor(), blockSize, partStarts)
                : Layout.local(problem.processor(), blockSize, mesh.vertices()),
            sparsity,
            new EdgeEntries(sparsity, edges).symmetric(strengths),
            ordering.lineStarts());
    for (MedianDual.Patch patch : dual.patches()) {
      patches.add(Patch.of(patch.name(), problem, Topology.renumbered(patch.vertices(), numbers)));
    }
  }

  public static MedianDual dualOf(FlowProblem problem) {
    return problem.freestream().axisymmetric()
        ? MedianDual.revolved(problem.mesh())
        : MedianDual.ofLayers(problem.mesh(), !problem.motion().equals(Motion.NONE));
  }

  /** Takes the mesh, or one with the same cells whose vertices have moved, and its dual. */
  public Dual measure(Mesh mesh, MedianDual dual) {
    int dim = mesh.dimension();
    // Ranks measure their own distances.
    Cells cells =
        new Cells(
            dim,
            reordered(mesh.coordinates(), dim),
            reordered(dual.volumes(), 1),
            alone ? reordered(WallDistance.of(mesh, Patch.walls(patches)), 1) : new double[0],
            dual.patches().stream().map(p -> new Cells.Corners(p.normals(), p.moments())).toList());
    EdgeEntries entries =
        new EdgeEntries(structure.sparsity(), Topology.renumbered(dual.edges(), numbers));
    double[] normals = entries.antisymmetric(dual.normals());
    return new Dual(
        cells,
        normals,
        entries.antisymmetric(dual.moments()),
        Skewness.shares(structure, cells, normals, kernels));
  }

  /**
   * Two vertices are coupled as a diffusion couples them: by their face's area over their distance.
   */
  private static float[] strengths(MedianDual dual, Mesh mesh) {
    int dim = mesh.dimension();
    int[] edges = dual.edges();
    float[] strengths = new float[edges.length / 2];
    double[] along = new double[dim];
    for (int e = 0; e < strengths.length; e++) {
      for (int k = 0; k < dim; k++) {
        along[k] =
            mesh.coordinates()[edges[2 * e + 1] * dim + k]
                - mesh.coordinates()[edges[2 * e] * dim + k];
      }
      strengths[e] =
          (float) (Cells.length(dual.normals(), e * dim, dim) / Cells.length(along, 0, dim));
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
