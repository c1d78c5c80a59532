package dev.burnish.rans.internal;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Gives every rank the faces of the walls, to measure the distances of its own vertices from. */
final class SharedWalls {
  private SharedWalls() {}

  /** Collective: fills a grid's wall distances. Only rank 0's mesh counts. */
  static void measure(Grid grid, Mesh mesh, Set<String> names) {
    Mesh walls = grid.layout.ranks().share(wallsOf(mesh, names));
    int owned = grid.layout.vertices();
    int known = walls.coordinates().length;
    double[] points = Arrays.copyOf(walls.coordinates(), known + owned * grid.dim);
    System.arraycopy(grid.coordinates, 0, points, known, owned * grid.dim);
    double[] distances =
        WallDistance.of(new Mesh(grid.dim, points, List.of(), walls.boundaries()), names);
    System.arraycopy(distances, walls.vertices(), grid.wallDistance, 0, owned);
    for (Grid.Patch patch : grid.patches) {
      // Round-off must not lift a vertex off its wall.
      for (int c = 0; names.contains(patch.name()) && c < patch.vertices().length; c++) {
        grid.wallDistance[patch.vertices()[c]] = 0;
      }
    }
    grid.layout.exchange(grid.wallDistance, 1);
  }

  /** Returns the named boundaries, with their own vertices alone. */
  private static Mesh wallsOf(Mesh mesh, Set<String> names) {
    int dim = mesh.dimension();
    int[] numbers = new int[mesh.vertices()];
    Arrays.fill(numbers, -1);
    int count = 0;
    List<Boundary> walls = new ArrayList<>();
    for (Boundary boundary : mesh.boundaries()) {
      if (names.contains(boundary.name())) {
        List<Elements> groups = new ArrayList<>();
        for (Elements faces : boundary.faces()) {
          for (int corner : faces.corners()) {
            numbers[corner] = numbers[corner] < 0 ? count++ : numbers[corner];
          }
          groups.add(new Elements(faces.shape(), Grid.renumbered(faces.corners(), numbers)));
        }
        walls.add(new Boundary(boundary.name(), groups));
      }
    }
    double[] points = new double[count * dim];
    for (int v = 0; v < numbers.length; v++) {
      if (numbers[v] >= 0) {
        System.arraycopy(mesh.coordinates(), v * dim, points, numbers[v] * dim, dim);
      }
    }
    return new Mesh(dim, points, List.of(), walls);
  }
}
