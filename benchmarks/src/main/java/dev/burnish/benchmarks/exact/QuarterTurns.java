package dev.burnish.benchmarks.exact;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a whole mesh of four copies of a quarter, turned about z. */
public final class QuarterTurns {
  private QuarterTurns() {}

  /** Takes a mesh whose periodic sides match to the bit, and the names of those. */
  public static Mesh whole(Mesh quarter, Set<String> sides) {
    Map<List<Double>, Integer> numbers = new HashMap<>();
    List<Double> coordinates = new ArrayList<>();
    int[][] copies = new int[4][quarter.vertices()];
    for (int v = 0; v < quarter.vertices(); v++) {
      double[] at = Meshes.position(quarter, v);
      for (int[] copy : copies) {
        // Adding zero makes the two zeros one key.
        List<Double> point = List.of(at[0] + 0.0, at[1] + 0.0, at[2] + 0.0);
        if (numbers.putIfAbsent(point, numbers.size()) == null) {
          coordinates.addAll(point);
        }
        copy[v] = numbers.getOrDefault(point, -1);
        at = new double[] {-at[1], at[0], at[2]};
      }
    }
    return new Mesh(
        3,
        coordinates.stream().mapToDouble(x -> x).toArray(),
        repeated(quarter.cells(), copies),
        quarter.boundaries().stream()
            .filter(boundary -> !sides.contains(boundary.name()))
            .map(boundary -> new Boundary(boundary.name(), repeated(boundary.faces(), copies)))
            .toList());
  }

  private static List<Elements> repeated(List<Elements> groups, int[][] copies) {
    List<Elements> all = new ArrayList<>();
    for (Elements group : groups) {
      int[] corners =
          Arrays.stream(copies)
              .flatMapToInt(copy -> Arrays.stream(group.corners()).map(v -> copy[v]))
              .toArray();
      all.add(new Elements(group.shape(), corners));
    }
    return all;
  }
}
