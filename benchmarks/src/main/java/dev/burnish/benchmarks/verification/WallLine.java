package dev.burnish.benchmarks.verification;

import dev.burnish.benchmarks.exact.Meshes;
import dev.burnish.benchmarks.report.Curve;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.rans.SurfacePoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** One connected line along the walls of a solution: the wall itself in 2D, or a cut in 3D. */
final class WallLine {
  /** The point that lies a share of the way from one vertex to another. */
  private record Place(int from, int to, double share) {
    double of(IntToDoubleFunction byVertex) {
      return (1 - share) * byVertex.applyAsDouble(from) + share * byVertex.applyAsDouble(to);
    }
  }

  private final Solution solution;
  private final Map<Place, List<Place>> neighbours = new LinkedHashMap<>();

  private WallLine(Solution solution) {
    this.solution = solution;
  }

  static WallLine of(Solution solution) {
    WallLine line = new WallLine(solution);
    for (int[] ends : faces(solution)) {
      line.join(new Place(ends[0], ends[0], 0), new Place(ends[1], ends[1], 0));
    }
    return line;
  }

  static WallLine cut(Solution solution, double y) {
    WallLine line = new WallLine(solution);
    for (int[] face : faces(solution)) {
      List<Place> crossings = new ArrayList<>();
      for (int corner = 0; corner < face.length; corner++) {
        int next = face[(corner + 1) % face.length];
        // Both faces of an edge must compute the same place.
        int from = Math.min(face[corner], next);
        int to = Math.max(face[corner], next);
        double before = solution.coordinate(from, 1) - y;
        double after = solution.coordinate(to, 1) - y;
        if ((before < 0) != (after < 0)) {
          crossings.add(new Place(from, to, before / (before - after)));
        }
      }
      for (int i = 1; i < crossings.size(); i += 2) {
        line.join(crossings.get(i - 1), crossings.get(i));
      }
    }
    return line;
  }

  /** Returns a quantity against x, in order along the line. */
  Curve curve(ToDoubleFunction<SurfacePoint> quantity) {
    Map<Integer, Double> values = new HashMap<>();
    solution.surface().forEach(point -> values.put(point.vertex(), quantity.applyAsDouble(point)));
    List<Place> path = walk();
    return new Curve(
        path.stream().mapToDouble(place -> place.of(v -> solution.coordinate(v, 0))).toArray(),
        path.stream()
            .mapToDouble(place -> place.of(v -> Objects.requireNonNull(values.get(v))))
            .toArray());
  }

  private List<Place> walk() {
    Place start =
        neighbours.keySet().stream()
            .filter(place -> beside(place).size() == 1)
            .findFirst()
            .orElse(neighbours.keySet().iterator().next());
    Set<Place> visited = new LinkedHashSet<>();
    Place here = start;
    while (visited.add(here)) {
      here = beside(here).stream().filter(next -> !visited.contains(next)).findFirst().orElse(here);
    }
    List<Place> path = new ArrayList<>(visited);
    if (beside(start).size() > 1) {
      path.add(start);
    }
    return path;
  }

  private List<Place> beside(Place place) {
    return neighbours.computeIfAbsent(place, unused -> new ArrayList<>());
  }

  private void join(Place one, Place other) {
    beside(one).add(other);
    beside(other).add(one);
  }

  private static List<int[]> faces(Solution solution) {
    Set<String> walls = solution.flow().boundaryNames(CaseBoundary::isSolid);
    return solution.flow().mesh().boundaries().stream()
        .filter(boundary -> walls.contains(boundary.name()))
        .flatMap(boundary -> boundary.faces().stream())
        .flatMap(group -> Meshes.elements(group).stream())
        .toList();
  }
}
