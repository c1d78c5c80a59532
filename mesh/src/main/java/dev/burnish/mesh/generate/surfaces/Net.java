package dev.burnish.mesh.generate.surfaces;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import dev.burnish.mesh.generate.hybrid.Facets;
import dev.burnish.mesh.generate.hybrid.Surface;
import dev.burnish.mesh.generate.hybrid.Triangle;
import dev.burnish.mesh.generate.hybrid.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A surface of triangles that can be cut and joined. A vertex that is given up keeps its number.
 */
final class Net {
  private final List<Vec3> points = new ArrayList<>();
  private final List<List<Face>> fans = new ArrayList<>();

  /** Two vertices, the lesser first. */
  record Edge(int a, int b) {
    static Edge of(int one, int other) {
      return new Edge(Math.min(one, other), Math.max(one, other));
    }

    int other(int vertex) {
      return a + b - vertex;
    }
  }

  /**
   * A triangle of a named patch.
   *
   * @param region numbers the smooth piece of the surface that it is on
   */
  record Face(Triangle corners, String patch, int region) {
    Face with(Triangle others) {
      return new Face(others, patch, region);
    }

    Face replacing(int vertex, int by) {
      return with(corners.renumbered(corner -> corner == vertex ? by : corner));
    }

    boolean has(int vertex) {
      return corners.a() == vertex || corners.b() == vertex || corners.c() == vertex;
    }

    int after(int vertex) {
      return vertex == corners.a()
          ? corners.b()
          : vertex == corners.b() ? corners.c() : corners.a();
    }

    int opposite(Edge edge) {
      return corners.a() + corners.b() + corners.c() - edge.a - edge.b;
    }

    List<Edge> edges() {
      return List.of(
          Edge.of(corners.a(), corners.b()),
          Edge.of(corners.b(), corners.c()),
          Edge.of(corners.c(), corners.a()));
    }
  }

  int add(Vec3 point) {
    points.add(point);
    fans.add(new ArrayList<>());
    return points.size() - 1;
  }

  List<Vec3> points() {
    return points;
  }

  Vec3 point(int vertex) {
    return points.get(vertex);
  }

  void move(int vertex, Vec3 point) {
    points.set(vertex, point);
  }

  int[] vertices() {
    return IntStream.range(0, fans.size()).filter(vertex -> !fans.get(vertex).isEmpty()).toArray();
  }

  List<Face> fan(int vertex) {
    return List.copyOf(fans.get(vertex));
  }

  int[] neighbours(int vertex) {
    Set<Integer> found = new LinkedHashSet<>();
    for (Face face : fans.get(vertex)) {
      found.add(face.after(vertex));
      found.add(face.after(face.after(vertex)));
    }
    return Ints.toArray(found);
  }

  List<Face> on(Edge edge) {
    int end = fans.get(edge.a).size() <= fans.get(edge.b).size() ? edge.a : edge.b;
    List<Face> found = new ArrayList<>(2);
    for (Face face : fans.get(end)) {
      if (face.has(edge.other(end))) {
        found.add(face);
      }
    }
    return found;
  }

  boolean isOpen(Edge edge) {
    return on(edge).size() == 1;
  }

  boolean isOnRim(int vertex) {
    return neighbours(vertex).length > fans.get(vertex).size();
  }

  List<Face> faces() {
    List<Face> faces = new ArrayList<>();
    for (int vertex : vertices()) {
      fans.get(vertex).stream().filter(face -> face.corners.a() == vertex).forEach(faces::add);
    }
    return faces;
  }

  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int vertex : vertices()) {
      for (int other : neighbours(vertex)) {
        if (other > vertex) {
          edges.add(new Edge(vertex, other));
        }
      }
    }
    return edges;
  }

  /** Returns the groups of faces that are joined across these edges. */
  List<List<Face>> pieces(Predicate<Edge> joining) {
    List<List<Face>> pieces = new ArrayList<>();
    Set<Face> seen = Sets.newIdentityHashSet();
    for (Face first : faces()) {
      if (seen.add(first)) {
        List<Face> piece = new ArrayList<>(List.of(first));
        for (int k = 0; k < piece.size(); k++) {
          for (Edge edge : piece.get(k).edges()) {
            if (joining.test(edge)) {
              on(edge).stream().filter(seen::add).forEach(piece::add);
            }
          }
        }
        pieces.add(piece);
      }
    }
    return pieces;
  }

  /** Leaves out a new face that has no three corners, or the same three as another. */
  void replace(List<Face> old, List<Face> fresh) {
    for (Face face : old) {
      for (int corner : face.corners.corners()) {
        fans.get(corner).remove(face);
      }
    }
    for (Face face : fresh) {
      Triangle corners = face.corners;
      boolean wanted = !corners.repeatsACorner();
      for (Face other : on(Edge.of(corners.a(), corners.b()))) {
        wanted &= !other.has(corners.c());
      }
      if (wanted) {
        for (int corner : corners.corners()) {
          fans.get(corner).add(face);
        }
      }
    }
  }

  /** Makes a vertex a corner of the faces on an edge, which it halves. */
  void split(Edge edge, int middle) {
    for (Face face : on(edge)) {
      replace(
          List.of(face), List.of(face.replacing(edge.a, middle), face.replacing(edge.b, middle)));
    }
  }

  /** Returns what a vertex's faces become when it is merged into another. */
  List<Face> merged(int vertex, int into) {
    return fans.get(vertex).stream()
        .filter(face -> !face.has(into))
        .map(face -> face.replacing(vertex, into))
        .toList();
  }

  /** Tells whether merging an edge's ends would leave each edge with two faces at most. */
  boolean canCollapse(Edge edge) {
    int shared = 0;
    for (int other : neighbours(edge.a)) {
      shared += other != edge.b && !on(Edge.of(other, edge.b)).isEmpty() ? 1 : 0;
    }
    return shared == on(edge).size();
  }

  /** Returns the other way to cut two faces on an edge, in the patch of the first. */
  static List<Face> flipped(Edge edge, Face first, Face second) {
    int far = second.opposite(edge);
    return List.of(first.replacing(edge.a, far), first.replacing(edge.b, far));
  }

  double length(Edge edge) {
    return point(edge.a).distance(point(edge.b));
  }

  Vec3 middle(Edge edge) {
    return point(edge.a).plus(point(edge.b)).times(0.5);
  }

  Vec3 area(Face face) {
    return face.corners.area(points);
  }

  Vec3 centre(Face face) {
    return face.corners.places(points).stream().reduce(Vec3.ZERO, Vec3::plus).times(1 / 3.0);
  }

  double angle(Face face, int corner) {
    int next = face.after(corner);
    return point(next).minus(point(corner)).angle(point(face.after(next)).minus(point(corner)));
  }

  /** Returns the distance of an edge's line from a face's third corner. */
  double altitude(Face face, Edge edge) {
    return area(face).length() / length(edge);
  }

  /** Returns the angle through which the surface turns at an edge with two faces. */
  double turn(Edge edge) {
    List<Face> pair = on(edge);
    return area(pair.get(0)).angle(area(pair.get(1)));
  }

  Facets facets(List<Face> faces) {
    return new Facets(List.copyOf(points), faces.stream().map(Face::corners).toList());
  }

  /** Returns a copy without the vertices that were given up, with patches in the order of name. */
  Surface surface() {
    Surface surface = new Surface();
    int[] numbers = new int[points.size()];
    for (int vertex : vertices()) {
      numbers[vertex] = surface.add(point(vertex));
    }
    faces().stream()
        .sorted(Comparator.comparing(Face::patch))
        .forEach(face -> surface.add(face.patch, face.corners.renumbered(v -> numbers[v])));
    return surface;
  }

  /** Joins the corners of a surface that are at the same place. */
  static Net of(Surface surface, UnaryOperator<Vec3> placing) {
    Net net = new Net();
    Map<Vec3, Integer> numbers = new HashMap<>();
    // Adding zero makes a negative zero positive.
    IntUnaryOperator number =
        v -> numbers.computeIfAbsent(placing.apply(surface.point(v)).plus(Vec3.ZERO), net::add);
    surface
        .patches()
        .forEach(
            (patch, triangles) ->
                net.replace(
                    List.of(),
                    triangles.stream()
                        .map(t -> new Face(t.renumbered(number), patch, 0))
                        .toList()));
    return net;
  }
}
