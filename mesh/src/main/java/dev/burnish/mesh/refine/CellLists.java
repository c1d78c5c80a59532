package dev.burnish.mesh.refine;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gathers cells or faces by shape. */
final class CellLists {
  private final Map<Shape, IntStream.Builder> corners = new EnumMap<>(Shape.class);

  /** Sees an element. The array is used again for the next. */
  @FunctionalInterface
  interface Visitor {
    void visit(Shape shape, int[] corners);
  }

  static void forEach(List<Elements> groups, Visitor visitor) {
    for (Elements group : groups) {
      int[] one = new int[group.shape().corners()];
      for (int first = 0; first < group.corners().length; first += one.length) {
        System.arraycopy(group.corners(), first, one, 0, one.length);
        visitor.visit(group.shape(), one);
      }
    }
  }

  /** Sees each face of solid elements, and plane ones themselves. */
  static void forEachPolygon(List<Elements> groups, Visitor visitor) {
    int[][] bySize = {{}, {}, {}, new int[3], new int[4]};
    forEach(
        groups,
        (shape, cell) -> {
          if (shape.dimension() == 2) {
            visitor.visit(shape, cell);
            return;
          }
          for (int[] face : Topology.faces(shape)) {
            int[] polygon = bySize[face.length];
            for (int i = 0; i < face.length; i++) {
              polygon[i] = cell[face[i]];
            }
            visitor.visit(Topology.faceShape(face), polygon);
          }
        });
  }

  /** Returns the mesh that comes of replacing each cell and each boundary face. */
  static Mesh rebuilt(
      Mesh mesh, Function<CellLists, Visitor> replacer, Supplier<double[]> coordinates) {
    Function<List<Elements>, List<Elements>> replace =
        groups -> {
          CellLists lists = new CellLists();
          forEach(groups, replacer.apply(lists));
          return lists.build();
        };
    List<Elements> cells = replace.apply(mesh.cells());
    List<Boundary> boundaries =
        mesh.boundaries().stream()
            .map(boundary -> new Boundary(boundary.name(), replace.apply(boundary.faces())))
            .toList();
    return new Mesh(mesh.dimension(), coordinates.get(), cells, boundaries);
  }

  void add(Shape shape, int... element) {
    IntStream.Builder list = corners.computeIfAbsent(shape, unused -> IntStream.builder());
    for (int corner : element) {
      list.add(corner);
    }
  }

  List<Elements> build() {
    return corners.entrySet().stream()
        .map(entry -> new Elements(entry.getKey(), entry.getValue().build().toArray()))
        .toList();
  }
}
