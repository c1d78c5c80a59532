package dev.burnish.rans.internal;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.generate.BoxMesh;
import dev.burnish.rans.geometry.Rigid;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Copies of a mesh, side by side, as one mesh.
 *
 * @param vertices for each copy, where its vertices are in the whole
 */
record Tiles(Mesh whole, int[][] vertices, List<Rigid> motions) {
  /** Returns a box whose cells are uneven, but alike on opposite sides, and then mapped. */
  static Mesh box(Shape shape, int cells, UnaryOperator<Vec> map) {
    Mesh mesh = BoxMesh.of(shape, cells);
    int dim = mesh.dimension();
    for (int at = 0; at < mesh.coordinates().length; at += dim) {
      Vec p = Vec.of(mesh.coordinates(), at, dim);
      Vec uneven = new Vec(wave(p.x(), p.y()), wave(p.y(), p.z()), wave(p.z(), p.x()));
      map.apply(p.plus(uneven)).write(mesh.coordinates(), at, dim);
    }
    return mesh;
  }

  private static double wave(double own, double other) {
    return 0.04 * Math.sin(2 * Math.PI * own) * (1 + 0.5 * Math.cos(2 * Math.PI * other + 1));
  }

  /** Lays each copy's boundary {@code low} on the {@code high} of the one before. */
  static Tiles of(Mesh mesh, Rigid step, int count, String low, String high) {
    int dim = mesh.dimension();
    List<Vec> points = new ArrayList<>();
    List<Rigid> motions = new ArrayList<>(List.of(Rigid.IDENTITY));
    int[][] vertices = new int[count][mesh.vertices()];
    for (int k = 0; k < count; k++) {
      Rigid motion = motions.get(k);
      Arrays.setAll(
          vertices[k], v -> number(points, motion.place(Vec.of(mesh.coordinates(), v * dim, dim))));
      motions.add(step.after(motion));
    }
    double[] coordinates = new double[points.size() * dim];
    for (int v = 0; v < points.size(); v++) {
      points.get(v).write(coordinates, v * dim, dim);
    }
    boolean ring = step.x().x() < 1;
    List<Boundary> boundaries = new ArrayList<>();
    for (Boundary side : mesh.boundaries()) {
      boolean end = side.name().equals(low) || side.name().equals(high);
      int[][] copies =
          end ? new int[][] {vertices[side.name().equals(low) ? 0 : count - 1]} : vertices;
      if (!(end && ring)) {
        boundaries.add(new Boundary(side.name(), repeated(side.faces(), copies)));
      }
    }
    return new Tiles(
        new Mesh(dim, coordinates, repeated(mesh.cells(), vertices), boundaries),
        vertices,
        motions);
  }

  /** Returns a state in the whole's order, given one in the order of a copy's mesh. */
  double[] repeated(double[] state, int n) {
    int dim = whole.dimension();
    double[] all = new double[whole.vertices() * n];
    for (int k = 0; k < vertices.length; k++) {
      for (int v = 0; v < vertices[k].length; v++) {
        System.arraycopy(state, v * n, all, vertices[k][v] * n, n);
        motions.get(k).turn(Vec.of(state, v * n + 1, dim)).write(all, vertices[k][v] * n + 1, dim);
      }
    }
    return all;
  }

  private static List<Elements> repeated(List<Elements> groups, int[][] copies) {
    return groups.stream()
        .map(
            group ->
                new Elements(
                    group.shape(),
                    Arrays.stream(copies)
                        .flatMapToInt(copy -> Arrays.stream(group.corners()).map(v -> copy[v]))
                        .toArray()))
        .toList();
  }

  private static int number(List<Vec> points, Vec point) {
    for (int v = 0; v < points.size(); v++) {
      if (points.get(v).minus(point).length() < 1e-9) {
        return v;
      }
    }
    points.add(point);
    return points.size() - 1;
  }
}
