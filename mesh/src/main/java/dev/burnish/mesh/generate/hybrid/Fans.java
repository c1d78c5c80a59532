package dev.burnish.mesh.generate.hybrid;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;

/** The triangles round each vertex of a surface. */
final class Fans {
  private final int[][] pairs;
  private final boolean[] onRim;

  Fans(Surface surface) {
    List<Triangle> triangles = surface.triangles();
    pairs = new int[surface.points().size()][0];
    for (Triangle triangle : triangles) {
      add(triangle.a(), triangle.b(), triangle.c());
      add(triangle.b(), triangle.c(), triangle.a());
      add(triangle.c(), triangle.a(), triangle.b());
    }
    onRim = new boolean[pairs.length];
    Surface.rims(triangles).stream()
        .flatMapToInt(Arrays::stream)
        .forEach(vertex -> onRim[vertex] = true);
  }

  /**
   * Returns the other two corners of each triangle in turn, counterclockwise. A neighbour appears
   * twice, unless their edge is on the rim.
   */
  int[] of(int vertex) {
    return pairs[vertex];
  }

  /** Returns as much of a displacement as keeps the rim in the symmetry plane. */
  Vec3 allowed(int vertex, Vec3 displacement) {
    return onRim[vertex] ? displacement.withY(0) : displacement;
  }

  private void add(int vertex, int second, int third) {
    pairs[vertex] = Ints.concat(pairs[vertex], new int[] {second, third});
  }
}
