package dev.burnish.flow;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.Su2Writer;
import dev.burnish.rans.geometry.Vec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Tiny meshes round bodies whose measures are known. */
public final class Bodies {
  private static final int AROUND = 16;
  private static final int RINGS = 6;

  /** The corners of a hexahedron's faces, toward -x, +x, -y, +y, -z and +z. */
  private static final int[][] FACES = {
    {0, 3, 7, 4}, {1, 2, 6, 5}, {0, 1, 5, 4}, {3, 2, 6, 7}, {0, 1, 2, 3}, {4, 5, 6, 7}
  };

  private Bodies() {}

  /** Returns a {@code body} from x = 0 to 1, an ellipse 0.2 thick, and a round {@code far}. */
  public static Mesh ellipse() {
    double[] xy = new double[2 * AROUND * RINGS];
    for (int v = 0; v < AROUND * RINGS; v++) {
      double gap = 0.1 * (Math.pow(2.5, v / AROUND) - 1);
      xy[2 * v] = 0.5 + (0.5 + gap) * Math.cos(2 * Math.PI * v / AROUND);
      xy[2 * v + 1] = (0.1 + gap) * Math.sin(2 * Math.PI * v / AROUND);
    }
    int[] quads =
        IntStream.range(0, AROUND * (RINGS - 1))
            .flatMap(v -> IntStream.of(v, v + AROUND, next(v) + AROUND, next(v)))
            .toArray();
    return new Mesh(
        2,
        xy,
        List.of(new Elements(Shape.QUADRILATERAL, quads)),
        List.of(ring("body", 0), ring("far", RINGS - 1)));
  }

  /** Returns the ellipse one cell thick, from z = 0 to the span, between its {@code sides}. */
  public static Mesh slab(double span) {
    Mesh flat = ellipse();
    int n = flat.vertices();
    double[] xyz = new double[6 * n];
    for (int v = 0; v < 2 * n; v++) {
      Vec point = Vec.of(flat.coordinates(), 2 * (v % n), 2);
      point.plus(new Vec(0, 0, v < n ? 0 : span)).write(xyz, 3 * v, 3);
    }
    int[] quads = flat.cells().get(0).corners();
    int[] hexahedra = new int[2 * quads.length];
    Arrays.setAll(hexahedra, i -> quads[i / 8 * 4 + i % 4] + (i % 8 < 4 ? 0 : n));
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary boundary : flat.boundaries()) {
      int[] ends = boundary.faces().get(0).corners();
      int[] faces = new int[2 * ends.length];
      Arrays.setAll(faces, i -> ends[i / 4 * 2 + (i + 1) / 2 % 2] + (i % 4 < 2 ? 0 : n));
      boundaries.add(quadrilaterals(boundary.name(), faces));
    }
    boundaries.add(quadrilaterals("sides", hexahedra));
    return new Mesh(3, xyz, List.of(new Elements(Shape.HEXAHEDRON, hexahedra)), boundaries);
  }

  /**
   * Returns a {@code body} that fills the unit cube, but for being 0.1 high, in a box whose sides
   * are {@code far}. Round half a body the side y = 0 is the {@code root}.
   */
  public static Mesh plank(boolean half) {
    double[] x = {-3, 0, 0.5, 1, 4};
    double[] y = half ? new double[] {0, 0.5, 1, 2, 4} : new double[] {-3, 0, 0.5, 1, 4};
    double[] z = {-3, -1, 0, 0.1, 3};
    double[] xyz = new double[3 * 125];
    for (int v = 0; v < 125; v++) {
      new Vec(x[v % 5], y[v / 5 % 5], z[v / 25]).write(xyz, 3 * v, 3);
    }
    List<Integer> cells = new ArrayList<>();
    Map<String, List<Integer>> faces = new LinkedHashMap<>();
    for (int c = 0; c < 64; c++) {
      int[] at = {c % 4, c / 4 % 4, c / 16};
      if (isInPlank(at, half)) {
        continue;
      }
      int v = at[0] + 5 * at[1] + 25 * at[2];
      int[] corners = {v, v + 1, v + 6, v + 5, v + 25, v + 26, v + 31, v + 30};
      Arrays.stream(corners).forEach(cells::add);
      for (int side = 0; side < 6; side++) {
        int[] beyond = at.clone();
        beyond[side / 2] += side % 2 == 0 ? -1 : 1;
        boolean outside = beyond[side / 2] < 0 || beyond[side / 2] > 3;
        if (outside || isInPlank(beyond, half)) {
          String name = !outside ? "body" : half && side == 2 ? "root" : "far";
          List<Integer> list = faces.computeIfAbsent(name, unused -> new ArrayList<>());
          Arrays.stream(FACES[side]).forEach(corner -> list.add(corners[corner]));
        }
      }
    }
    List<Boundary> boundaries = new ArrayList<>();
    faces.forEach((name, list) -> boundaries.add(quadrilaterals(name, unboxed(list))));
    return new Mesh(3, xyz, List.of(new Elements(Shape.HEXAHEDRON, unboxed(cells))), boundaries);
  }

  /** Returns half a wing of span 2, whose chord falls from 1 to 0.5 behind a swept edge. */
  public static Mesh taperedWing() {
    return moved(
        plank(true),
        p -> {
          double eta = Math.min(1, p.y());
          return new Vec(eta + p.x() * (1 - eta / 2), 2 * p.y(), p.z());
        });
  }

  /** Turns a mesh about x, so that what was z is y. */
  public static Mesh withYUp(Mesh mesh) {
    return moved(mesh, p -> new Vec(p.x(), p.z(), -p.y()));
  }

  public static Mesh moved(Mesh mesh, UnaryOperator<Vec> map) {
    int dim = mesh.dimension();
    double[] coordinates = new double[mesh.coordinates().length];
    for (int at = 0; at < coordinates.length; at += dim) {
      map.apply(Vec.of(mesh.coordinates(), at, dim)).write(coordinates, at, dim);
    }
    return new Mesh(dim, coordinates, mesh.cells(), mesh.boundaries());
  }

  private static boolean isInPlank(int[] cell, boolean half) {
    int along = half ? cell[1] + 1 : cell[1];
    return cell[0] >= 1 && cell[0] <= 2 && along >= 1 && along <= 2 && cell[2] == 2;
  }

  private static int next(int v) {
    return v / AROUND * AROUND + (v + 1) % AROUND;
  }

  private static Boundary ring(String name, int ring) {
    int[] ends =
        IntStream.range(ring * AROUND, (ring + 1) * AROUND)
            .flatMap(v -> IntStream.of(v, next(v)))
            .toArray();
    return new Boundary(name, List.of(new Elements(Shape.LINE, ends)));
  }

  private static Boundary quadrilaterals(String name, int[] corners) {
    return new Boundary(name, List.of(new Elements(Shape.QUADRILATERAL, corners)));
  }

  private static int[] unboxed(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Writes a mesh, and returns the start of a case that names it and types its boundaries. */
  public static List<String> caseOn(Mesh mesh, Path folder, String flow) {
    Path file = folder.resolve("mesh.su2");
    Su2Writer.write(file, mesh);
    return new ArrayList<>(
        List.of("mesh='" + file + "'", "flow=" + flow, "boundaries={body='wall', far='farfield'}"));
  }
}
