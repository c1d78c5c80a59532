package dev.burnish.rans.internal.scheme;

import dev.burnish.kernelgen.runtime.Column;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The symmetry planes at each vertex of the mesh. Agglomerates feel only their pressure. */
final class Mirrors {
  /** A second plane at a vertex differs from the first by more than about 30 degrees. */
  private static final double DISTINCT_PLANE = 0.5;

  private final int dim;

  /** The summed area vector of each plane, by vertex. */
  private final Map<Integer, List<Vec>> planes = new HashMap<>();

  Mirrors(Topology topology, Cells cells) {
    dim = cells.dim();
    for (int p = 0; topology.level == 0 && p < topology.patches.size(); p++) {
      Patch patch = topology.patches.get(p);
      for (int c = 0; patch.isMirror() && c < patch.vertices().length; c++) {
        add(
            planes.computeIfAbsent(patch.vertices()[c], v -> new ArrayList<>()),
            cells.normal(p, c));
      }
    }
  }

  /** Writes the matrix that projects onto the normals of a vertex's planes. */
  void writeProjection(int vertex, Column matrix, int item) {
    List<Vec> units = new ArrayList<>();
    for (Vec plane : planes.getOrDefault(vertex, List.of())) {
      Vec rest = plane.minus(projected(plane, units));
      if (rest.length() > 0.5 * DISTINCT_PLANE * plane.length()) {
        units.add(rest.times(1 / rest.length()));
      }
    }
    for (int k = 0; k < dim; k++) {
      projected(Vec.axis(k), units).writeRow(matrix, item, k, dim);
    }
  }

  private static Vec projected(Vec vector, List<Vec> units) {
    Vec sum = Vec.ZERO;
    for (Vec unit : units) {
      sum = sum.plus(unit.times(unit.dot(vector)));
    }
    return sum;
  }

  private static void add(List<Vec> sums, Vec normal) {
    for (int at = sums.size() - 1; at >= 0; at--) {
      double cosine = sums.get(at).dot(normal) / (normal.length() * sums.get(at).length());
      if (cosine > 0 && 1 - cosine * cosine < DISTINCT_PLANE * DISTINCT_PLANE) {
        sums.set(at, sums.get(at).plus(normal));
        return;
      }
    }
    if (normal.length() > 0) {
      sums.add(normal);
    }
  }
}
