package dev.burnish.mesh.generate.hybrid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A triangulated surface in named patches, which grows as it is built. */
public final class Surface {
  private final List<Vec3> points = new ArrayList<>();
  private final Map<String, List<Triangle>> patches = new LinkedHashMap<>();

  private record Edge(int from, int to) {}

  /** Returns the new vertex's number. */
  public int add(Vec3 point) {
    points.add(point);
    return points.size() - 1;
  }

  /** Ignores a triangle with a repeated corner, so that a grid may close in a pole. */
  public void add(String patch, Triangle triangle) {
    if (triangle.a() != triangle.b()
        && triangle.b() != triangle.c()
        && triangle.c() != triangle.a()) {
      patches.computeIfAbsent(patch, name -> new ArrayList<>()).add(triangle);
    }
  }

  public Vec3 point(int vertex) {
    return points.get(vertex);
  }

  List<Vec3> points() {
    return points;
  }

  Map<String, List<Triangle>> patches() {
    return patches;
  }

  List<Triangle> triangles() {
    return patches.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the vertices round the patch's one opening, in order; none if it is closed. */
  static int[] rim(List<Triangle> patch) {
    Set<Edge> edges = new HashSet<>();
    for (Triangle triangle : patch) {
      edges.add(new Edge(triangle.a(), triangle.b()));
      edges.add(new Edge(triangle.b(), triangle.c()));
      edges.add(new Edge(triangle.c(), triangle.a()));
    }
    TreeMap<Integer, Integer> next = new TreeMap<>();
    for (Edge edge : edges) {
      if (!edges.contains(new Edge(edge.to(), edge.from()))) {
        next.put(edge.from(), edge.to());
      }
    }
    int[] rim = new int[next.size()];
    for (int k = 0; k < rim.length; k++) {
      rim[k] = k == 0 ? next.firstKey() : next.getOrDefault(rim[k - 1], -1);
    }
    return rim;
  }
}
