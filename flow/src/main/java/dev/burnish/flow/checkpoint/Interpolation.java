package dev.burnish.flow.checkpoint;

import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Carries a flow to another mesh, as a mean of the nearest vertices. A mean of admissible states is
 * admissible.
 *
 * <p>Two meshes facet a curved wall differently, by many times the height of their first cells. So
 * the distance from each mesh's own wall is one more coordinate, weighted so that a layer of cells
 * counts about as much as the way along the wall to the nearest vertex.
 */
public final class Interpolation {
  /** The height of a layer of cells, over its distance from the wall. */
  private static final double LAYER = 0.2;

  private static final double HEAVIEST_WEIGHT = 1e5;
  private static final double TINY = 1e-200;
  private static final int CHUNK = 4096;

  private final StoredFlow donor;
  private final PointTree tree;
  private final double[] places;
  private final int width;
  private final int n;
  private final double[] unknowns;

  private Interpolation(StoredFlow donor, Mesh outline) {
    this.donor = donor;
    boolean walls = hasWalls(donor.outline()) && hasWalls(outline);
    width = outline.dimension() + 1;
    tree = new PointTree(withWallDistance(donor.outline(), walls), width);
    places = withWallDistance(outline, walls);
    n = donor.blockSize();
    unknowns = new double[n * outline.vertices()];
  }

  /** Returns the donor's unknowns at the vertices of a {@link StoredFlow#outline}. */
  public static double[] of(StoredFlow donor, Mesh outline) {
    Interpolation interpolation = new Interpolation(donor, outline);
    int vertices = outline.vertices();
    IntStream.rangeClosed(0, vertices / CHUNK)
        .parallel()
        .forEach(
            chunk -> interpolation.fill(chunk * CHUNK, Math.min(vertices, (chunk + 1) * CHUNK)));
    return interpolation.unknowns;
  }

  private void fill(int from, int to) {
    PointTree.Nearest closest = tree.new Nearest(1);
    PointTree.Nearest around = tree.new Nearest(1 << (width - 1));
    for (int v = from; v < to; v++) {
      double[] place = Arrays.copyOfRange(places, v * width, (v + 1) * width);
      closest.search(place, 0);
      if (closest.squaredDistances[0] == 0) {
        System.arraycopy(donor.unknowns(), closest.found[0] * n, unknowns, v * n, n);
        continue;
      }
      double layers = Math.sqrt(closest.squaredDistances[0]) / (LAYER * place[width - 1]);
      around.search(place, Math.max(1, Math.min(HEAVIEST_WEIGHT, layers)));
      average(around, v);
    }
  }

  private void average(PointTree.Nearest around, int v) {
    double total = 0;
    for (double squared : around.squaredDistances) {
      total += 1 / (squared + TINY);
    }
    for (int k = 0; k < around.found.length; k++) {
      double share = 1 / (total * (around.squaredDistances[k] + TINY));
      for (int i = 0; i < n; i++) {
        unknowns[v * n + i] += share * donor.unknowns()[around.found[k] * n + i];
      }
    }
  }

  private static boolean hasWalls(Mesh outline) {
    return outline.boundaries().get(0).faces().stream().anyMatch(faces -> faces.count() > 0);
  }

  private static double[] withWallDistance(Mesh outline, boolean walls) {
    int dim = outline.dimension();
    double[] distances =
        walls ? WallDistance.of(outline, Set.of(StoredFlow.WALLS)) : new double[outline.vertices()];
    double[] points = new double[(dim + 1) * distances.length];
    for (int v = 0; v < distances.length; v++) {
      System.arraycopy(outline.coordinates(), v * dim, points, v * (dim + 1), dim);
      points[v * (dim + 1) + dim] = distances[v];
    }
    return points;
  }
}
