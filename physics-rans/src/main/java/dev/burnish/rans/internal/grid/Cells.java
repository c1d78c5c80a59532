package dev.burnish.rans.internal.grid;

import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.Agglomeration;
import java.util.List;

/**
 * Where the control volumes of a {@link Topology} are.
 *
 * @param wallDistance to the nearest no-slip wall, infinite if there is none
 * @param corners those of each patch
 */
public record Cells(
    int dim, double[] coordinates, double[] volumes, double[] wallDistance, List<Corners> corners) {
  /** For each corner of a patch, its outward area vector and, if the grid moves, ∫ x × dS. */
  public record Corners(double[] normals, double[] moments) {}

  public Vec point(int vertex) {
    return Vec.of(coordinates, vertex * dim, dim);
  }

  public Vec normal(int patch, int corner) {
    return Vec.of(corners.get(patch).normals(), corner * dim, dim);
  }

  /** Returns a component of the vector from one vertex to another. */
  double along(int from, int to, int axis) {
    return coordinates[to * dim + axis] - coordinates[from * dim + axis];
  }

  /** Collective. A coarse state is a mean, and so are these positions and distances. */
  Cells merged(Agglomeration agglomeration, int owned) {
    int[] parents = agglomeration.parents();
    int count = agglomeration.coarse().sparsity().rows();
    int[] sizes = new int[count];
    for (int v = 0; v < owned; v++) {
      sizes[parents[v]]++;
    }
    Cells merged =
        new Cells(dim, new double[count * dim], new double[count], new double[count], corners);
    for (int v = 0; v < owned; v++) {
      int parent = parents[v];
      merged.volumes[parent] += volumes[v];
      merged.wallDistance[parent] += wallDistance[v] / sizes[parent];
      for (int k = 0; k < dim; k++) {
        merged.coordinates[parent * dim + k] += coordinates[v * dim + k] / sizes[parent];
      }
    }
    agglomeration.coarse().layout().exchange(merged.coordinates, dim);
    agglomeration.coarse().layout().exchange(merged.wallDistance, 1);
    return merged;
  }

  static double length(double[] vectors, int at, int dim) {
    double z = dim == 3 ? vectors[at + 2] : 0;
    return Math.sqrt(vectors[at] * vectors[at] + vectors[at + 1] * vectors[at + 1] + z * z);
  }
}
