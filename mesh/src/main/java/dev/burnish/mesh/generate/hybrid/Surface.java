package dev.burnish.mesh.generate.hybrid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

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
    if (!triangle.repeatsACorner()) {
      patches.computeIfAbsent(patch, name -> new ArrayList<>()).add(triangle);
    }
  }

  public Vec3 point(int vertex) {
    return points.get(vertex);
  }

  public List<Vec3> points() {
    return points;
  }

  public Map<String, List<Triangle>> patches() {
    return patches;
  }

  public List<Triangle> triangles() {
    return patches.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the vertices round each of the patch's openings, in order. */
  static List<int[]> rims(List<Triangle> patch) {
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
    List<int[]> rims = new ArrayList<>();
    while (!next.isEmpty()) {
      IntStream.Builder rim = IntStream.builder();
      for (int vertex = next.firstKey(); next.containsKey(vertex); vertex = next.remove(vertex)) {
        rim.add(vertex);
      }
      rims.add(rim.build().toArray());
    }
    return rims;
  }
}
