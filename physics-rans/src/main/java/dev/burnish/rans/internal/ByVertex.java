package dev.burnish.rans.internal;

import dev.burnish.rans.internal.adjoint.BoundaryTranspose;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Dual;
import dev.burnish.rans.internal.grid.MeshTranspose;
import dev.burnish.rans.internal.grid.MetricsTranspose;
import dev.burnish.rans.internal.periodic.Periodicity;
import dev.burnish.rans.internal.scheme.Discretisation;
import dev.burnish.spi.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/**
 * Carries the adjoints of all a grid's records back to the mesh's coordinates. Each rank does its
 * own metrics, and rank 0 the median dual and the wall distance, as when the grid was made.
 *
 * @param meshVertex as the {@link FineGrid} has it
 */
record ByVertex(Discretisation grid, Periodicity periodicity, int[] meshVertex) {
  /**
   * Collective. Returns the derivatives on rank 0, and none on the others.
   *
   * @param byPoint those by the grid's points, as far as they do not pass through records
   */
  double[] of(double[] byPoint) {
    Ranks ranks = grid.topology.layout.ranks();
    // The whole dual is measured again while this thread does the metrics.
    ForkJoinTask<MeshTranspose> measuring =
        ForkJoinTask.adapt(
            () -> new MeshTranspose(grid.physics, periodicity, grid.topology.patches, meshVertex));
    if (ranks.leads()) {
      measuring.fork();
    }
    MetricsTranspose metrics = new MetricsTranspose(grid.metrics, grid.physics.kernels);
    System.arraycopy(byPoint, 0, metrics.byDual.cells().coordinates(), 0, byPoint.length);
    grid.pullBackCopies(metrics.byDual.cells());
    BoundaryTranspose.add(grid, metrics);
    if (grid.physics.moving) {
      metrics.addSpeeds(grid.pose());
    }
    metrics.addShapes();
    double[] owned = ranks.fromEach(grid.topology.layout.vertices());
    if (!ranks.leads()) {
      ranks.send(0, arraysOf(metrics.byDual));
      return new double[0];
    }
    MeshTranspose whole = measuring.join();
    Dual sum = whole.zeros();
    for (int rank = 0, from = 0; rank < owned.length; from += (int) owned[rank++]) {
      List<?> part = rank == 0 ? arraysOf(metrics.byDual) : (List<?>) ranks.receive(rank);
      List<int[]> places = placesOf(whole, from, from + (int) owned[rank]);
      for (int k = 0; k < places.size(); k++) {
        add((double[]) part.get(k), places.get(k), arraysOf(sum).get(k));
      }
    }
    return whole.byVertex(sum);
  }

  private static List<double[]> arraysOf(Dual dual) {
    Cells cells = dual.cells();
    List<double[]> arrays = new ArrayList<>();
    arrays.addAll(List.of(cells.coordinates(), cells.volumes(), cells.wallDistance()));
    arrays.addAll(List.of(dual.normals(), dual.moments(), dual.shares()));
    cells
        .corners()
        .forEach(corners -> arrays.addAll(List.of(corners.normals(), corners.moments())));
    return arrays;
  }

  /** Returns, for each of those arrays of a piece, where its items are in the whole grid's. */
  private static List<int[]> placesOf(MeshTranspose whole, int from, int to) {
    Piece piece = new Piece(whole.sparsity, whole.images, from, to);
    List<int[]> places = new ArrayList<>();
    places.addAll(List.of(piece.vertices, piece.vertices, piece.vertices));
    places.addAll(List.of(piece.entries, piece.entries, piece.entries));
    for (int[] at : whole.corners) {
      int[] own = IntStream.range(0, at.length).filter(c -> at[c] >= from && at[c] < to).toArray();
      places.addAll(List.of(own, own));
    }
    return places;
  }

  private static void add(double[] part, int[] places, double[] sum) {
    int width = places.length == 0 ? 0 : part.length / places.length;
    for (int at = 0; at < part.length; at++) {
      sum[places[at / width] * width + at % width] += part[at];
    }
  }
}
