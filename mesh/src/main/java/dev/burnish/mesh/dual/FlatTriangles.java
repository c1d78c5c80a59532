package dev.burnish.mesh.dual;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Merges stacks of flat triangles into quadrilaterals, two at a time. Their long diagonals would
 * graze the large faces of the dual, and mix the layers.
 */
public final class FlatTriangles {
  /** A stack starts with sides of less than this share of its base, and goes on up to the whole. */
  private static final double THIN = 0.5;

  /** Sides must stand within about 45 degrees of upright, unless they are very short. */
  private static final double UPRIGHT_COSINE = 0.7;

  private static final double VERY_THIN = 0.05;

  private final double[] x;
  private final Simplices triangles;
  private final IntStream.Builder quadrilaterals = IntStream.builder();

  private FlatTriangles(Mesh mesh) {
    x = mesh.coordinates();
    triangles = new Simplices(mesh, Shape.TRIANGLE);
  }

  public static Mesh merge(Mesh mesh) {
    int[] corners = Simplices.corners(mesh.cells(), Shape.TRIANGLE);
    if (corners.length == 0) {
      return mesh;
    }
    FlatTriangles stacks = new FlatTriangles(mesh);
    for (Boundary boundary : mesh.boundaries()) {
      int[] ends = Simplices.corners(boundary.faces(), Shape.LINE);
      for (int at = 0; at < ends.length; at += 2) {
        stacks.climbFrom(ends[at], ends[at + 1]);
      }
    }
    // Wakes have stacks too, which stand on no boundary.
    for (int first = 0; first < corners.length; first += 3) {
      stacks.climbFromMiddleSide(corners, first);
    }
    List<Elements> cells = new ArrayList<>(mesh.cells());
    cells.removeIf(group -> group.shape() == Shape.TRIANGLE);
    cells.add(stacks.triangles.left());
    cells.add(new Elements(Shape.QUADRILATERAL, stacks.quadrilaterals.build().toArray()));
    return new Mesh(2, mesh.coordinates(), cells, mesh.boundaries());
  }

  /** The longest side of half a rectangle is its diagonal, and the next is its base. */
  private void climbFromMiddleSide(int[] corners, int first) {
    for (int i = 0; i < 3; i++) {
      int a = corners[first + i];
      int b = corners[first + (i + 1) % 3];
      int c = corners[first + (i + 2) % 3];
      if ((distance(a, b) - distance(b, c)) * (distance(a, b) - distance(a, c)) < 0) {
        // Once for each side of the base.
        climbFrom(a, b);
        climbFrom(a, b);
      }
    }
  }

  private void climbFrom(int a, int b) {
    int[] base = {a, b};
    boolean more = raise(base, THIN);
    while (more) {
      more = raise(base, 1);
    }
  }

  /** Makes a quadrilateral on a side if it can, and then leaves its top in place of the side. */
  private boolean raise(int[] base, double tallest) {
    int lower = triangles.freeOn(base, -1);
    if (lower < 0) {
      return false;
    }
    int[] top = base.clone();
    int apex = triangles.apex(lower, base);
    int lifted = distance(base[0], apex) <= distance(base[1], apex) ? 0 : 1;
    top[lifted] = apex;
    int upper = triangles.freeOn(top, lower);
    if (upper < 0) {
      return false;
    }
    top[1 - lifted] = triangles.apex(upper, top);
    if (!isLayer(base, top, tallest)) {
      return false;
    }
    triangles.take(lower, upper);
    int left = cross(base, base[0], top[0]) > 0 ? 0 : 1;
    quadrilaterals.add(base[left]).add(base[1 - left]).add(top[1 - left]).add(top[left]);
    System.arraycopy(top, 0, base, 0, 2);
    return true;
  }

  private boolean isLayer(int[] base, int[] top, double tallest) {
    double width = distance(base[0], base[1]);
    boolean layer = cross(base, base[0], top[0]) * cross(base, base[1], top[1]) > 0;
    for (int i = 0; i < 2; i++) {
      double side = distance(base[i], top[i]);
      boolean upright = Math.abs(cross(base, base[i], top[i])) > UPRIGHT_COSINE * side * width;
      layer &= side < (upright ? tallest : VERY_THIN) * width;
    }
    return layer;
  }

  /** Returns the cross product of a base with the vector between two vertices. */
  private double cross(int[] base, int from, int to) {
    return (x[2 * base[1]] - x[2 * base[0]]) * (x[2 * to + 1] - x[2 * from + 1])
        - (x[2 * base[1] + 1] - x[2 * base[0] + 1]) * (x[2 * to] - x[2 * from]);
  }

  private double distance(int a, int b) {
    double dx = x[2 * a] - x[2 * b];
    double dy = x[2 * a + 1] - x[2 * b + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
