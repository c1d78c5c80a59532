package dev.burnish.mesh.generate.hybrid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The far field: an octahedron whose faces are divided and blown up. */
public final class Sphere {
  public static final String PATCH = "farfield";

  private final Surface surface;
  private final Vec3 centre;
  private final double radius;
  private final int divisions;
  private final Map<List<Integer>, Integer> vertices = new HashMap<>();

  /** Takes the number of edges along a quarter of a great circle. */
  Sphere(Surface surface, Vec3 centre, double radius, int divisions) {
    this.surface = surface;
    this.centre = centre;
    this.radius = radius;
    this.divisions = divisions;
  }

  /** Adds the half on one side of its centre along y, given as 1 or −1. */
  void addHalf(int y) {
    for (int x = -1; x <= 1; x += 2) {
      for (int z = -1; z <= 1; z += 2) {
        addOctant(x, y, z);
      }
    }
  }

  void addOctant(int x, int y, int z) {
    for (int i = 0; i < divisions; i++) {
      for (int j = 0; i + j < divisions; j++) {
        int k = divisions - i - j;
        int alongX = vertex(x * (i + 1), y * j, z * (k - 1));
        int alongY = vertex(x * i, y * (j + 1), z * (k - 1));
        add(new Triangle(vertex(x * i, y * j, z * k), alongY, alongX), x * y * z);
        if (k > 1) {
          int beyond = vertex(x * (i + 1), y * (j + 1), z * (k - 2));
          add(new Triangle(alongX, alongY, beyond), x * y * z);
        }
      }
    }
  }

  private void add(Triangle triangle, int handedness) {
    surface.add(PATCH, handedness > 0 ? triangle : triangle.flipped());
  }

  int vertex(int i, int j, int k) {
    return vertices.computeIfAbsent(
        List.of(i, j, k),
        key -> surface.add(centre.plus(radius, new Vec3(even(i), even(j), even(k)).unit())));
  }

  /** Spaces the points evenly along the octants' borders. */
  private double even(int index) {
    return StrictMath.sin(Math.PI / 2 * index / divisions);
  }
}
