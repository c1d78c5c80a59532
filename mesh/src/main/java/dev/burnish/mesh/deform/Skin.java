package dev.burnish.mesh.deform;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.dual.DualFacets;
import dev.burnish.mesh.geometry.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some boundaries, as their vertices share them out. */
final class Skin {
  /** A second plane at a vertex differs from the first by more than this sine. */
  private static final double DISTINCT_PLANE = 0.25;

  /** For each vertex of the mesh; zero off these boundaries. */
  final double[] areas;

  final List<Elements> faces;

  private final int dim;

  /** Unit normals at right angles, which span those of the faces at a vertex. */
  private final Map<Integer, List<double[]>> planes = new HashMap<>();

  Skin(Mesh mesh, Set<String> names) {
    dim = mesh.dimension();
    areas = new double[mesh.vertices()];
    DualFacets facets = new DualFacets(mesh);
    faces = Selection.faces(mesh, names);
    for (Elements group : faces) {
      int size = group.shape().corners();
      for (int first = 0; first < group.corners().length; first += size) {
        DualFacets.Sums shares = new DualFacets.Sums(new double[size * dim], new double[0]);
        facets.addCornerFacets(group.corners(), first, size, 1, shares, 0);
        for (int i = 0; i < size; i++) {
          add(
              group.corners()[first + i],
              Arrays.copyOfRange(shares.normals(), i * dim, (i + 1) * dim));
        }
      }
    }
  }

  boolean has(int vertex) {
    return areas[vertex] > 0;
  }

  /** Returns for each vertex the matrix that projects onto its normals. */
  double[] projections() {
    double[] matrices = new double[areas.length * dim * dim];
    planes.forEach(
        (vertex, normals) -> {
          for (double[] normal : normals) {
            for (int k = 0; k < dim * dim; k++) {
              matrices[vertex * dim * dim + k] += normal[k / dim] * normal[k % dim];
            }
          }
        });
    return matrices;
  }

  private void add(int vertex, double[] normal) {
    double area = Math.sqrt(dot(normal, normal));
    areas[vertex] += area;
    List<double[]> known = planes.computeIfAbsent(vertex, v -> new ArrayList<>());
    for (double[] unit : known) {
      double along = dot(unit, normal);
      Arrays.setAll(normal, k -> normal[k] - along * unit[k]);
    }
    double rest = Math.sqrt(dot(normal, normal));
    if (rest > DISTINCT_PLANE * area) {
      known.add(Arrays.stream(normal).map(component -> component / rest).toArray());
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
