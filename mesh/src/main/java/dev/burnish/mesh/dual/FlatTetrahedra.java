package dev.burnish.mesh.dual;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Merges the stacks of flat tetrahedra that stand on a boundary or on prisms into prisms, three at
 * a time. Their long diagonals would graze the large faces of the dual, and mix the layers.
 */
public final class FlatTetrahedra {
  /** A prism is thin if no side is taller than this share of the narrow way across its base. */
  private static final double THIN = 0.5;

  /** Otherwise its sides must stand within about 45 degrees of upright. */
  private static final double UPRIGHT_COSINE = 0.7;

  private final double[] x;
  private final Simplices tetrahedra;
  private final IntStream.Builder prisms = IntStream.builder();
  private final IntStream.Builder seams = IntStream.builder();

  /**
   * A mesh with its stacks merged.
   *
   * @param seams each side of a new prism, counterclockwise from outside, from an end of the
   *     diagonal that it had; the cell or boundary beyond may still have that diagonal
   */
  public record Merged(Mesh mesh, int[] seams) {
    public static Merged seamless(Mesh mesh) {
      return new Merged(mesh, new int[0]);
    }

    /** Merges flat triangles in 2D, and flat tetrahedra in 3D. */
    public static Merged layersOf(Mesh mesh) {
      return mesh.dimension() == 2 ? seamless(FlatTriangles.merge(mesh)) : merge(mesh);
    }
  }

  private FlatTetrahedra(Mesh mesh) {
    x = mesh.coordinates();
    tetrahedra = new Simplices(mesh, Shape.TETRAHEDRON);
  }

  public static Merged merge(Mesh mesh) {
    if (mesh.cells().stream().noneMatch(group -> group.shape() == Shape.TETRAHEDRON)) {
      return Merged.seamless(mesh);
    }
    FlatTetrahedra stacks = new FlatTetrahedra(mesh);
    // Each prism is two triangles, its base and its top.
    stacks.climbFrom(Simplices.corners(mesh.cells(), Shape.PRISM), true);
    for (Boundary boundary : mesh.boundaries()) {
      stacks.climbFrom(Simplices.corners(boundary.faces(), Shape.TRIANGLE), false);
    }
    return stacks.result(mesh);
  }

  private Merged result(Mesh mesh) {
    List<Elements> cells = new ArrayList<>(mesh.cells());
    cells.removeIf(group -> group.shape() == Shape.TETRAHEDRON);
    cells.add(tetrahedra.left());
    cells.add(new Elements(Shape.PRISM, prisms.build().toArray()));
    return new Merged(new Mesh(3, x, cells, mesh.boundaries()), seams.build().toArray());
  }

  private void climbFrom(int[] triangles, boolean onPrism) {
    for (int first = 0; first < triangles.length; first += 3) {
      int[] base = Arrays.copyOfRange(triangles, first, first + 3);
      boolean more = raise(base, onPrism);
      while (more) {
        more = raise(base, true);
      }
    }
  }

  /** Makes a prism on a triangle if it can, and then leaves its top in place of the triangle. */
  private boolean raise(int[] base, boolean onPrism) {
    int[] top = base.clone();
    int[] parts = {-1, -1, -1};
    int[] turn = new int[3];
    // Each tetrahedron lifts one corner of the triangle: the nearest of those that are still down.
    for (int step = 0; step < 3; step++) {
      parts[step] = tetrahedra.freeOn(top, step == 0 ? -1 : parts[step - 1]);
      if (parts[step] < 0) {
        return false;
      }
      int apex = tetrahedra.apex(parts[step], top);
      int lifted = nearestStillDown(base, top, apex);
      top[lifted] = apex;
      turn[lifted] = step;
    }
    double[] normal = cross(base);
    if (!isLayer(base, top, normal, onPrism)) {
      return false;
    }
    tetrahedra.take(parts);
    file(base, top, turn, rise(base[0], top[0], normal) < 0);
    System.arraycopy(top, 0, base, 0, 3);
    return true;
  }

  private int nearestStillDown(int[] base, int[] top, int apex) {
    int nearest = -1;
    for (int i = 0; i < 3; i++) {
      if (top[i] == base[i]
          && (nearest < 0 || distance(base[i], apex) < distance(base[nearest], apex))) {
        nearest = i;
      }
    }
    return nearest;
  }

  /** A stack starts thin, and goes on while it stands upright and is wider than it is tall. */
  private boolean isLayer(int[] base, int[] top, double[] normal, boolean onPrism) {
    double twiceArea =
        Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    double longest = 0;
    double tallest = 0;
    boolean upright = true;
    for (int i = 0; i < 3; i++) {
      double side = distance(base[i], top[i]);
      longest = Math.max(longest, distance(base[i], base[(i + 1) % 3]));
      tallest = Math.max(tallest, side);
      upright &= Math.abs(rise(base[i], top[i], normal)) > UPRIGHT_COSINE * side * twiceArea;
    }
    return tallest < THIN * twiceArea / longest || (onPrism && upright && tallest < longest);
  }

  /** Files a prism and its sides. A side's diagonal starts above the corner that rose first. */
  private void file(int[] base, int[] top, int[] turn, boolean facingAway) {
    int[] order = facingAway ? new int[] {0, 1, 2} : new int[] {0, 2, 1};
    for (int[] triangle : new int[][] {base, top}) {
      for (int i : order) {
        prisms.add(triangle[i]);
      }
    }
    for (int side = 0; side < 3; side++) {
      int a = order[side];
      int b = order[(side + 1) % 3];
      if (turn[a] < turn[b]) {
        seams.add(base[b]).add(base[a]).add(top[a]).add(top[b]);
      } else {
        seams.add(base[a]).add(top[a]).add(top[b]).add(base[b]);
      }
    }
  }

  private double[] cross(int[] triangle) {
    double[] normal = new double[3];
    int o = 3 * triangle[0];
    int a = 3 * triangle[1];
    int b = 3 * triangle[2];
    for (int k = 0; k < 3; k++) {
      int i = (k + 1) % 3;
      int j = (k + 2) % 3;
      normal[k] =
          (x[a + i] - x[o + i]) * (x[b + j] - x[o + j])
              - (x[a + j] - x[o + j]) * (x[b + i] - x[o + i]);
    }
    return normal;
  }

  private double rise(int from, int to, double[] normal) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      sum += (x[3 * to + k] - x[3 * from + k]) * normal[k];
    }
    return sum;
  }

  private double distance(int a, int b) {
    double dx = x[3 * a] - x[3 * b];
    double dy = x[3 * a + 1] - x[3 * b + 1];
    double dz = x[3 * a + 2] - x[3 * b + 2];
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}
