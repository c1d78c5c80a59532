package dev.burnish.rans.internal.grid;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.WallDistance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Gives every rank the faces of the walls, to measure the distances of its own vertices from. */
public final class SharedWalls {
  private SharedWalls() {}

  /** Collective: fills the wall distances of some cells. Only rank 0's mesh counts. */
  public static void measure(Topology topology, Cells cells, Mesh mesh) {
    double[] distances = distances(topology, cells, mesh, Patch.walls(topology.patches));
    System.arraycopy(distances, 0, cells.wallDistance(), 0, distances.length);
    for (Patch patch : topology.patches) {
      // Round-off must not lift a vertex off its wall.
      for (int c = 0; patch.noSlip() && c < patch.vertices().length; c++) {
        cells.wallDistance()[patch.vertices()[c]] = 0;
      }
    }
    topology.layout.exchange(cells.wallDistance(), 1);
  }

  /** Collective: returns how far each owned vertex is from some boundaries of rank 0's mesh. */
  static double[] distances(Topology topology, Cells cells, Mesh mesh, Set<String> names) {
    Mesh walls = topology.layout.ranks().share(wallsOf(mesh, names));
    int owned = topology.layout.vertices();
    int known = walls.coordinates().length;
    double[] points = Arrays.copyOf(walls.coordinates(), known + owned * cells.dim());
    System.arraycopy(cells.coordinates(), 0, points, known, owned * cells.dim());
    double[] distances =
        WallDistance.of(new Mesh(cells.dim(), points, List.of(), walls.boundaries()), names);
    return Arrays.copyOfRange(distances, walls.vertices(), distances.length);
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
          groups.add(new Elements(faces.shape(), Topology.renumbered(faces.corners(), numbers)));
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
