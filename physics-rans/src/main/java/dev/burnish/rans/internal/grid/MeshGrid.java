package dev.burnish.rans.internal.grid;

import dev.burnish.linalg.LineOrdering;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.WallDistance;
import dev.burnish.rans.FlowProblem;
import dev.burnish.rans.Motion;
import dev.burnish.rans.internal.periodic.Images;
import dev.burnish.rans.internal.periodic.JoinedDual;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Partitioner;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The whole finest grid: the mesh's median dual, renumbered along lines and into parts. */
public final class MeshGrid {
  /** With a row and a column for each image. */
  public final Structure structure;

  public final Images images;
  public final List<Patch> patches = new ArrayList<>();

  /** The mesh's number for each vertex of the grid. */
  public final int[] meshVertex;

  /** The first vertex of each part, of all ranks in turn, then the number of vertices. */
  public final int[] partStarts;

  /** The grid's number for each vertex of the joined dual. */
  private final int[] numbers;

  private final boolean alone;
  private final FlowKernels kernels;

  /** Takes the first part of each rank, then the number of parts. */
  public MeshGrid(
      FlowProblem problem,
      JoinedDual dual,
      int blockSize,
      int[] firstParts,
      Optional<Partitioner> partitioner) {
    alone = firstParts.length == 2;
    kernels = new Physics(problem).kernels;
    float[] strengths = strengths(dual, problem.mesh().dimension());
    LineOrdering ordering = ordering(dual, strengths, firstParts, partitioner);
    partStarts = ordering.partStarts();
    meshVertex = Topology.renumbered(ordering.order(), dual.originals());
    numbers = IntStream.range(0, dual.vertices()).toArray();
    System.arraycopy(ordering.inverse(), 0, numbers, 0, meshVertex.length);
    images = dual.images().renumbered(numbers);
    int[] edges = Topology.renumbered(dual.edges(), numbers);
    Sparsity sparsity = Sparsity.ofEdges(dual.vertices(), edges);
    structure =
        new Structure(
            alone
                ? Layout.local(problem.processor(), blockSize, partStarts)
                : Layout.local(problem.processor(), blockSize, meshVertex.length),
            sparsity,
            new EdgeEntries(sparsity, edges).symmetric(strengths),
            ordering.lineStarts());
    for (MedianDual.Patch patch : dual.patches()) {
      patches.add(Patch.of(patch.name(), problem, Topology.renumbered(patch.vertices(), numbers)));
    }
  }

  public static JoinedDual dualOf(FlowProblem problem, Periodicity periodicity) {
    boolean moving = !problem.motion().equals(Motion.NONE);
    return JoinedDual.of(
        periodicity, medianOf(periodicity, moving, problem.freestream().axisymmetric()));
  }

  static MedianDual medianOf(Periodicity periodicity, boolean moving, boolean revolved) {
    return revolved
        ? MedianDual.revolved(periodicity.mesh)
        : MedianDual.ofLayers(periodicity.mesh, moving);
  }

  /** Takes those of the mesh, or of one with the same cells whose vertices have moved. */
  public Dual measure(Periodicity periodicity, JoinedDual dual) {
    int dim = periodicity.mesh.dimension();
    // Ranks measure their own distances.
    Cells cells =
        new Cells(
            dim,
            reordered(dual.coordinates(), dim),
            reordered(dual.volumes(), 1),
            alone ? wallDistances(periodicity) : new double[0],
            dual.patches().stream().map(p -> new Cells.Corners(p.normals(), p.moments())).toList());
    int[] edges = Topology.renumbered(dual.edges(), numbers);
    EdgeEntries entries = new EdgeEntries(structure.sparsity(), edges);
    double[] normals = entries.antisymmetric(dual.normals());
    double[] shares = Skewness.shares(structure, cells, normals, kernels);
    // An image has no faces all round to judge by, but its source has.
    for (int k = 0; k < dual.twins().length; k += 2) {
      shares[entries.ofEnd(2 * dual.twins()[k] + 1)] =
          shares[entries.ofEnd(2 * dual.twins()[k + 1])];
    }
    return new Dual(cells, normals, entries.antisymmetric(dual.moments()), shares);
  }

  private double[] wallDistances(Periodicity periodicity) {
    Set<String> walls = Patch.walls(patches);
    double[] byMeshVertex = WallDistance.of(periodicity.withImagesOf(walls), walls);
    double[] distances = new double[numbers.length];
    for (int v = 0; v < meshVertex.length; v++) {
      distances[v] = byMeshVertex[meshVertex[v]];
    }
    // A wall may touch a copy of a vertex, and not its original.
    patches.stream()
        .filter(Patch::noSlip)
        .flatMapToInt(wall -> Arrays.stream(wall.vertices()))
        .forEach(v -> distances[v] = 0);
    images.copy(distances);
    return distances;
  }

  /** Lines and parts follow the couplings across periodic boundaries too. */
  private static LineOrdering ordering(
      JoinedDual dual, float[] strengths, int[] firstParts, Optional<Partitioner> partitioner) {
    int[] edges = dual.edges();
    if (dual.images().count() > 0) {
      edges = Arrays.stream(edges).map(dual.images()::source).toArray();
    }
    Sparsity graph = Sparsity.ofEdges(dual.originals().length, edges);
    return LineOrdering.partitioning(
        graph, new EdgeEntries(graph, edges).symmetric(strengths), firstParts, partitioner);
  }

  /**
   * Two vertices are coupled as a diffusion couples them: by their face's area over their distance.
   */
  private static float[] strengths(JoinedDual dual, int dim) {
    int[] edges = dual.edges();
    float[] strengths = new float[edges.length / 2];
    double[] along = new double[dim];
    for (int e = 0; e < strengths.length; e++) {
      for (int k = 0; k < dim; k++) {
        along[k] =
            dual.coordinates()[edges[2 * e + 1] * dim + k]
                - dual.coordinates()[edges[2 * e] * dim + k];
      }
      strengths[e] =
          (float) (Cells.length(dual.normals(), e * dim, dim) / Cells.length(along, 0, dim));
    }
    return strengths;
  }

  private double[] reordered(double[] joined, int width) {
    double[] values = new double[joined.length];
    for (int v = 0; v < numbers.length; v++) {
      System.arraycopy(joined, v * width, values, numbers[v] * width, width);
    }
    return values;
  }
}
