package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Pass;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.deform.DualTranspose;
import dev.burnish.rans.internal.periodic.Images;
import dev.burnish.rans.internal.periodic.JoinedDual;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Takes the steps of {@link MeshGrid} backwards, from the whole grid's dual to the mesh. */
public final class MeshTranspose {
  /** The whole grid's, with a row and a column for each image. */
  public final Sparsity sparsity;

  public final Images images;

  /** For each patch, the vertex of each corner. */
  public final List<int[]> corners;

  private final Physics physics;
  private final Periodicity periodicity;
  private final Set<String> walls;
  private final MedianDual median;
  private final JoinedDual joined;
  private final int[] meshVertex;

  /** The grid's number for each vertex of the joined dual. */
  private final int[] numbers;

  private final EdgeEntries entries;

  /** Takes any rank's patches, and the mesh's number for each vertex of the whole grid. */
  public MeshTranspose(
      Physics physics, Periodicity periodicity, List<Patch> patches, int[] meshVertex) {
    this.physics = physics;
    this.periodicity = periodicity;
    this.meshVertex = meshVertex;
    walls = Patch.walls(patches);
    median = MeshGrid.medianOf(periodicity, physics.moving, physics.freestream.axisymmetric());
    joined = JoinedDual.of(periodicity, median);
    numbers = IntStream.range(0, joined.vertices()).toArray();
    for (int v = 0; v < meshVertex.length; v++) {
      numbers[Arrays.binarySearch(joined.originals(), meshVertex[v])] = v;
    }
    images = joined.images().renumbered(numbers);
    int[] edges = Topology.renumbered(joined.edges(), numbers);
    sparsity = Sparsity.ofEdges(numbers.length, edges);
    entries = new EdgeEntries(sparsity, edges);
    corners =
        joined.patches().stream().map(p -> Topology.renumbered(p.vertices(), numbers)).toList();
  }

  /** Returns a dual of zeros, for the sum of all ranks' derivatives. */
  public Dual zeros() {
    int dim = physics.dim;
    int size = sparsity.columns().length;
    List<Cells.Corners> patches =
        joined.patches().stream()
            .map(
                p ->
                    new Cells.Corners(
                        new double[p.normals().length], new double[p.moments().length]))
            .toList();
    int count = numbers.length;
    return new Dual(
        new Cells(dim, new double[count * dim], new double[count], new double[count], patches),
        new double[size * dim],
        new double[physics.moving ? size * 3 : 0],
        new double[size]);
  }

  /** Turns derivatives, as {@link MetricsTranspose} has them, into those by the coordinates. */
  public double[] byVertex(Dual by) {
    addShares(by);
    JoinedDual byMedian = JoinedDual.transposed(periodicity, median, byJoined(by));
    double[] byVertex = byMedian.coordinates();
    DualTranspose dual =
        new DualTranspose(
            periodicity.mesh, physics.moving, physics.freestream.axisymmetric(), byVertex);
    dual.addCells(byMedian.normals(), byMedian.moments(), byMedian.volumes());
    dual.addBoundaries(byMedian.patches());
    if (!walls.isEmpty()) {
      double[] byDistances = byWallDistances(by.cells().wallDistance());
      Arrays.setAll(byVertex, at -> byVertex[at] + byDistances[at]);
    }
    periodicity.shareAmongCopies(byVertex);
    return byVertex;
  }

  private void addShares(Dual by) {
    FlowKernels kernels = physics.kernels;
    int dim = physics.dim;
    double[] coordinates = new double[numbers.length * dim];
    for (int v = 0; v < numbers.length; v++) {
      System.arraycopy(joined.coordinates(), v * dim, coordinates, numbers[v] * dim, dim);
    }
    Cells cells = new Cells(dim, coordinates, new double[0], new double[0], List.of());
    Geometry geometry = Geometry.of(kernels, cells, entries.antisymmetric(joined.normals()));
    geometry.points().setTangents(by.cells().coordinates());
    geometry.facets().setTangents(by.normals());
    FlowKernels.Number shares = new FlowKernels.Number(kernels, by.shares().length);
    Skewness skewness = new Skewness(sparsity, geometry, shares);
    int[] skewed = IntStream.range(0, meshVertex.length).filter(skewness::measure).toArray();
    int count = joined.edges().length / 2;
    int[] near = IntStream.range(0, count).map(e -> entries.ofEnd(2 * e)).toArray();
    int[] far = IntStream.range(0, count).map(e -> entries.ofEnd(2 * e + 1)).toArray();
    FlowKernels.Number means = new FlowKernels.Number(kernels, count);
    Arrays.setAll(means.adjoints(), e -> by.shares()[near[e]] + by.shares()[far[e]]);
    for (int k = 0; k < joined.twins().length; k += 2) {
      far[joined.twins()[k]] = near[joined.twins()[k + 1]];
    }
    kernels.meanShares(near, far, shares, means).run(Pass.SENSITIVITIES, 0, count);
    Arrays.stream(skewed).forEach(skewness::pullBack);
  }

  private JoinedDual byJoined(Dual by) {
    List<MedianDual.Patch> patches =
        IntStream.range(0, corners.size())
            .mapToObj(
                p ->
                    new MedianDual.Patch(
                        joined.patches().get(p).name(),
                        joined.patches().get(p).vertices(),
                        by.cells().corners().get(p).normals(),
                        by.cells().corners().get(p).moments()))
            .toList();
    return new JoinedDual(
        joined.originals(),
        joined.images(),
        inJoinedOrder(by.cells().coordinates(), physics.dim),
        inJoinedOrder(by.cells().volumes(), 1),
        joined.edges(),
        joined.twins(),
        byEdge(by.normals(), physics.dim),
        byEdge(by.moments(), physics.moving ? 3 : 0),
        patches);
  }

  private double[] inJoinedOrder(double[] values, int width) {
    return IntStream.range(0, values.length)
        .mapToDouble(at -> values[numbers[at / width] * width + at % width])
        .toArray();
  }

  /** The transpose of {@link EdgeEntries#antisymmetric}. */
  private double[] byEdge(double[] byEntry, int width) {
    double[] values = new double[joined.edges().length / 2 * width];
    Arrays.setAll(
        values,
        at ->
            byEntry[entries.ofEnd(at / width * 2) * width + at % width]
                - byEntry[entries.ofEnd(at / width * 2 + 1) * width + at % width]);
    return values;
  }

  private double[] byWallDistances(double[] byDistance) {
    Mesh mesh = periodicity.withImagesOf(walls);
    FlowKernels.Number distances = new FlowKernels.Number(physics.kernels, mesh.vertices());
    for (int v = 0; v < byDistance.length; v++) {
      distances.adjoints()[meshVertex[images.source(v)]] += byDistance[v];
    }
    return periodicity.withoutImagesOf(
        walls, Feet.pullBack(mesh, walls, distances, physics.kernels));
  }
}
