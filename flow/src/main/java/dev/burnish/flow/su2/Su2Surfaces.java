package dev.burnish.flow.su2;

import com.google.common.base.Suppliers;
import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Vec;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Measures markers in mesh units, as SU2 does: round the axis, if the flow is axisymmetric. */
final class Su2Surfaces {
  /** The share of its area that a flat marker's projection may lack, given rounded points. */
  private static final double FLAT = 1e-6;

  private final Mesh mesh;
  private final int dim;
  private final boolean axisymmetric;
  private final Supplier<List<MedianDual.Patch>> patches;

  Su2Surfaces(Su2Config config, Mesh mesh) {
    this.mesh = mesh;
    dim = mesh.dimension();
    axisymmetric = config.get("AXISYMMETRIC", "NO").yes();
    patches = Suppliers.memoize(() -> MedianDual.of(mesh).patches());
  }

  int dimension() {
    return dim;
  }

  /** Returns 0 for a marker that the mesh lacks. */
  double area(String marker) {
    return normals(marker).values().stream().mapToDouble(Vec::length).sum();
  }

  /** Returns the area of these walls that faces down, projected on the ground. */
  double projectedArea(Collection<String> walls) {
    return walls.stream()
        .flatMap(wall -> normals(wall).values().stream())
        .mapToDouble(normal -> Math.max(normal.dot(Vec.axis(dim - 1)), 0))
        .sum();
  }

  /** Returns nothing if the marker is curved. */
  Optional<Vec> inwardNormal(String marker) {
    Vec inward = normals(marker).values().stream().reduce(Vec.ZERO, Vec::minus);
    return inward.length() > (1 - FLAT) * area(marker)
        ? Optional.of(inward.times(1 / inward.length()))
        : Optional.empty();
  }

  /** Returns the greatest speed on a marker that turns at this rate about a point. */
  double tipSpeed(String marker, Vec rate, Vec center) {
    return mesh.boundaries().stream()
        .filter(boundary -> Su2MarkerNames.of(boundary.name()).equals(marker))
        .flatMap(boundary -> boundary.faces().stream())
        .flatMapToInt(faces -> Arrays.stream(faces.corners()))
        .mapToDouble(vertex -> rate.cross(point(vertex).minus(center)).length())
        .max()
        .orElse(0);
  }

  /** Returns the outward area of each vertex. */
  private Map<Integer, Vec> normals(String marker) {
    Map<Integer, Vec> normals = new TreeMap<>();
    for (MedianDual.Patch patch : patches.get()) {
      boolean named = Su2MarkerNames.of(patch.name()).equals(marker);
      for (int corner = 0; named && corner < patch.vertices().length; corner++) {
        int vertex = patch.vertices()[corner];
        double girth = axisymmetric ? 2 * Math.PI * point(vertex).y() : 1;
        normals.merge(vertex, Vec.of(patch.normals(), corner * dim, dim).times(girth), Vec::plus);
      }
    }
    return normals;
  }

  private Vec point(int vertex) {
    return Vec.of(mesh.coordinates(), vertex * dim, dim);
  }
}
