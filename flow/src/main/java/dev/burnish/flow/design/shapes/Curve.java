package dev.burnish.flow.design.shapes;

import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Mesh;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A line on walls: a connected wall of a 2D mesh, or a cut through those of a 3D one.
 *
 * @param nodes in order; a closed curve ends with its first again
 */
public record Curve(List<Node> nodes) {
  /** The point that lies a share of the way from one vertex to another. */
  record Node(int from, int to, double share) {
    /** Shares a derivative by one of its coordinates between those of its vertices. */
    void spread(double value, double[] byVertex, int dimension, int axis) {
      byVertex[dimension * from + axis] += (1 - share) * value;
      byVertex[dimension * to + axis] += share * value;
    }
  }

  /** Returns the connected parts of a 2D mesh's walls. */
  public static List<Curve> outlines(Facets walls) {
    Map<Node, List<Node>> links = new LinkedHashMap<>();
    for (int[] face : walls.faces) {
      link(links, new Node(face[0], face[0], 0), new Node(face[1], face[1], 0));
    }
    return joined(links);
  }

  /** Returns the curves in which walls cross a level of one coordinate. */
  public static List<Curve> cut(Mesh mesh, Facets walls, int axis, double level) {
    Map<Node, List<Node>> links = new LinkedHashMap<>();
    for (int[] face : walls.faces) {
      Node last = null;
      for (int i = 0; i < face.length; i++) {
        int from = Math.min(face[i], face[(i + 1) % face.length]);
        int to = Math.max(face[i], face[(i + 1) % face.length]);
        double start = mesh.coordinates()[3 * from + axis];
        double end = mesh.coordinates()[3 * to + axis];
        if ((start > level) != (end > level)) {
          Node node = new Node(from, to, (level - start) / (end - start));
          if (last != null) {
            link(links, last, node);
          }
          last = last == null ? node : null;
        }
      }
    }
    return joined(links);
  }

  public boolean isClosed() {
    return nodes.get(0).equals(nodes.get(nodes.size() - 1));
  }

  /** Returns at each node what is given at each vertex. */
  public double[] along(IntToDoubleFunction ofVertex) {
    return nodes.stream()
        .mapToDouble(
            node ->
                (1 - node.share) * ofVertex.applyAsDouble(node.from)
                    + node.share * ofVertex.applyAsDouble(node.to))
        .toArray();
  }

  public double[] coordinate(Mesh mesh, int axis) {
    return along(vertex -> mesh.coordinates()[mesh.dimension() * vertex + axis]);
  }

  /**
   * Returns the area that the curve encloses, with a straight line between its ends. It is positive
   * if the curve runs forward along x over the top.
   */
  public double signedArea(Mesh mesh, int up) {
    double[] x = coordinate(mesh, 0);
    double[] z = coordinate(mesh, up);
    double twice = 0;
    for (int i = 1; i < x.length; i++) {
      twice += (x[i - 1] - x[0]) * (z[i] - z[0]) - (x[i] - x[0]) * (z[i - 1] - z[0]);
    }
    return twice / 2;
  }

  private static void link(Map<Node, List<Node>> links, Node one, Node other) {
    links.computeIfAbsent(one, unused -> new ArrayList<>()).add(other);
    links.computeIfAbsent(other, unused -> new ArrayList<>()).add(one);
  }

  /** Uses up the links, by walking both ways from each node that has some left. */
  private static List<Curve> joined(Map<Node, List<Node>> links) {
    List<Curve> curves = new ArrayList<>();
    for (Node start : links.keySet()) {
      Deque<Node> nodes = new ArrayDeque<>(List.of(start));
      walk(links, start).forEach(nodes::addLast);
      walk(links, start).forEach(nodes::addFirst);
      if (nodes.size() > 1) {
        curves.add(new Curve(List.copyOf(nodes)));
      }
    }
    return curves;
  }

  private static List<Node> walk(Map<Node, List<Node>> links, Node start) {
    List<Node> path = new ArrayList<>();
    for (Node at = start; !links.getOrDefault(at, List.of()).isEmpty(); ) {
      Node next = links.getOrDefault(at, List.of()).remove(0);
      links.getOrDefault(next, List.of()).remove(at);
      path.add(next);
      at = next;
    }
    return path;
  }
}
