package dev.burnish.mesh.generate;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The unit square or cube, filled with cells of one shape. */
public final class BoxMesh {
  // The tables number the corners of a lattice cube x + 2y + 4z, and its centre 8.
  private static final int CENTRE = 8;
  private static final int[] TRIANGLES = {0, 1, 3, 0, 3, 2};
  private static final int[] QUADRILATERAL = {0, 1, 3, 2};
  private static final int[] TETRAHEDRA = {
    0, 1, 3, 7, 0, 3, 2, 7, 0, 2, 6, 7, 0, 6, 4, 7, 0, 4, 5, 7, 0, 5, 1, 7
  };
  private static final int[] PYRAMIDS = {
    0, 1, 3, 2, 8, 4, 6, 7, 5, 8, 0, 4, 5, 1, 8, 2, 3, 7, 6, 8, 0, 2, 6, 4, 8, 1, 5, 7, 3, 8
  };
  private static final int[] PRISMS = {0, 3, 1, 4, 7, 5, 0, 2, 3, 4, 6, 7};
  private static final int[] HEXAHEDRON = {0, 1, 3, 2, 4, 5, 7, 6};

  private final Shape cellShape;
  private final int dimension;
  private final int[] cubes;
  private final int[] points;

  private BoxMesh(Shape cellShape, int[] cubes) {
    this.cellShape = cellShape;
    this.dimension = cellShape.dimension();
    this.cubes = cubes;
    this.points = Arrays.stream(cubes).map(count -> count + 1).toArray();
  }

  /**
   * Returns a lattice of squares or cubes, each split into cells of the given shape: two triangles,
   * two prisms along z, six tetrahedra round the main diagonal, or six pyramids round the centre.
   * Lattice vertices come first, x fastest. The boundaries are {@code xmin}, {@code xmax}, {@code
   * ymin}, {@code ymax} and, in 3D, {@code zmin} and {@code zmax}.
   */
  public static Mesh of(Shape cellShape, int cellsPerSide) {
    return of(
        cellShape, IntStream.range(0, cellShape.dimension()).map(a -> cellsPerSide).toArray());
  }

  /** Does the same with a number of cells for each axis. */
  public static Mesh of(Shape cellShape, int[] cellsAlong) {
    if (Arrays.stream(cellsAlong).anyMatch(count -> count < 1)) {
      throw new IllegalArgumentException(
          "a box needs a cell per side, not " + Arrays.toString(cellsAlong));
    }
    BoxMesh box = new BoxMesh(cellShape, cellsAlong);
    List<Elements> cells = List.of(box.cells());
    return new Mesh(box.dimension, box.coordinates(), cells, box.boundaries());
  }

  private double[] coordinates() {
    int lattice = product(points, dimension);
    int centres = cellShape == Shape.PYRAMID ? product(cubes, dimension) : 0;
    double[] coordinates = new double[dimension * (lattice + centres)];
    for (int axis = 0; axis < dimension; axis++) {
      for (int vertex = 0; vertex < lattice; vertex++) {
        coordinates[dimension * vertex + axis] = digit(vertex, points, axis) / (double) cubes[axis];
      }
      for (int cube = 0; cube < centres; cube++) {
        coordinates[dimension * (lattice + cube) + axis] =
            (digit(cube, cubes, axis) + 0.5) / cubes[axis];
      }
    }
    return coordinates;
  }

  private Elements cells() {
    int[] split =
        switch (cellShape) {
          case LINE -> throw new IllegalArgumentException("a line is not a cell");
          case TRIANGLE -> TRIANGLES;
          case QUADRILATERAL -> QUADRILATERAL;
          case TETRAHEDRON -> TETRAHEDRA;
          case PYRAMID -> PYRAMIDS;
          case PRISM -> PRISMS;
          case HEXAHEDRON -> HEXAHEDRON;
        };
    return repeat(cellShape, split, IntStream.range(0, product(cubes, dimension)));
  }

  private List<Boundary> boundaries() {
    List<Boundary> boundaries = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      boundaries.add(new Boundary("xyz".charAt(axis) + "min", List.of(faces(axis, 0))));
      boundaries.add(new Boundary("xyz".charAt(axis) + "max", List.of(faces(axis, 1))));
    }
    return List.copyOf(boundaries);
  }

  private Elements faces(int axis, int end) {
    IntStream chosen =
        IntStream.range(0, product(cubes, dimension))
            .filter(cube -> digit(cube, cubes, axis) == end * (cubes[axis] - 1));
    int origin = end << axis;
    int first = 1 << ((axis + 1) % dimension);
    if (dimension == 2) {
      return repeat(Shape.LINE, new int[] {origin, origin + first}, chosen);
    }
    int second = 1 << ((axis + 2) % dimension);
    int opposite = origin + first + second;
    if (cellShape == Shape.TETRAHEDRON || (cellShape == Shape.PRISM && axis == 2)) {
      int[] halves = {origin, origin + first, opposite, origin, opposite, origin + second};
      return repeat(Shape.TRIANGLE, halves, chosen);
    }
    int[] square = {origin, origin + first, opposite, origin + second};
    return repeat(Shape.QUADRILATERAL, square, chosen);
  }

  private Elements repeat(Shape shape, int[] pattern, IntStream chosen) {
    return new Elements(
        shape,
        chosen
            .flatMap(cube -> IntStream.of(pattern).map(corner -> vertex(cube, corner)))
            .toArray());
  }

  private int vertex(int cube, int corner) {
    if (corner == CENTRE) {
      return product(points, dimension) + cube;
    }
    int vertex = 0;
    for (int axis = 0; axis < dimension; axis++) {
      vertex += (digit(cube, cubes, axis) + ((corner >> axis) & 1)) * product(points, axis);
    }
    return vertex;
  }

  private static int digit(int number, int[] bases, int place) {
    return number / product(bases, place) % bases[place];
  }

  private static int product(int[] factors, int count) {
    return count == 0 ? 1 : Math.multiplyExact(factors[count - 1], product(factors, count - 1));
  }
}
