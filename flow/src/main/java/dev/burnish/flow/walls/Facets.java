package dev.burnish.flow.walls;

import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Some of a mesh's boundary faces, in either orientation, and the box that holds them. */
public final class Facets {
  /** How far the edge of an opening may lie off its plane, over the size of the box. */
  private static final double IN_PLANE = 1e-4;

  final Mesh mesh;

  /** The vertices of each face. */
  public final List<int[]> faces = new ArrayList<>();

  private final double[] low = new double[3];
  private final double[] high = new double[3];

  public Facets(Mesh mesh, List<Boundary> boundaries) {
    this.mesh = mesh;
    for (Boundary boundary : boundaries) {
      for (Elements group : boundary.faces()) {
        int size = group.shape().corners();
        for (int at = 0; at < group.corners().length; at += size) {
          add(Arrays.copyOfRange(group.corners(), at, at + size));
        }
      }
    }
  }

  public static Facets of(FlowCase flowCase, Predicate<CaseBoundary> which) {
    return of(flowCase.mesh(), flowCase.boundaries(), which);
  }

  static Facets of(Mesh mesh, List<CaseBoundary> boundaries, Predicate<CaseBoundary> which) {
    Set<String> names =
        boundaries.stream().filter(which).map(CaseBoundary::name).collect(Collectors.toSet());
    return new Facets(
        mesh, mesh.boundaries().stream().filter(b -> names.contains(b.name())).toList());
  }

  public boolean isEmpty() {
    return faces.isEmpty();
  }

  public double low(int axis) {
    return low[axis];
  }

  public double high(int axis) {
    return high[axis];
  }

  public double extent(int axis) {
    return high[axis] - low[axis];
  }

  public double size() {
    return Math.max(extent(0), Math.max(extent(1), extent(2)));
  }

  public Vec middle() {
    return Vec.of(low, 0, 3).plus(Vec.of(high, 0, 3)).times(0.5);
  }

  double coordinate(int vertex, int axis) {
    return mesh.coordinates()[vertex * mesh.dimension() + axis];
  }

  Vec point(int vertex) {
    return Vec.of(mesh.coordinates(), vertex * mesh.dimension(), mesh.dimension());
  }

  /** Returns a face's normal, as long as the face is large. */
  public Vec normal(int[] face) {
    if (face.length == 2) {
      return point(face[1]).minus(point(face[0])).cross(new Vec(0, 0, 1));
    }
    // The diagonals; a triangle's fourth corner is its third.
    Vec diagonal = point(face[2]).minus(point(face[0]));
    return diagonal.cross(point(face[face.length - 1]).minus(point(face[1]))).times(0.5);
  }

  /** Returns the area of the faces, or of what those of a 2D mesh sweep about the x axis. */
  public double area(boolean revolved) {
    double area = 0;
    for (int[] face : faces) {
      double girth = revolved ? Math.PI * (coordinate(face[0], 1) + coordinate(face[1], 1)) : 1;
      area += girth * normal(face).length();
    }
    return area;
  }

  public BitSet vertices() {
    BitSet vertices = new BitSet();
    faces.forEach(face -> Arrays.stream(face).forEach(vertices::set));
    return vertices;
  }

  public boolean touches(BitSet vertices) {
    return faces.stream().flatMapToInt(Arrays::stream).anyMatch(vertices::get);
  }

  /** Tells what the faces enclose, from where they end. */
  public Body.Form form() {
    Set<Long> rim = rim();
    int dim = mesh.dimension();
    if (rim.isEmpty() && !isEmpty()) {
      return dim == 2 ? Body.Form.SECTION : Body.Form.WHOLE;
    }
    if (dim == 2 || Math.min(extent(0), Math.min(extent(1), extent(2))) <= IN_PLANE * size()) {
      return Body.Form.OPEN;
    }
    for (int axis = 1; axis < 3; axis++) {
      long atLow = countIn(rim, axis, low[axis]);
      long atHigh = countIn(rim, axis, high[axis]);
      if (atLow + atHigh == rim.size()) {
        return atLow > 0 && atHigh > 0 ? Body.Form.SECTION : Body.Form.HALF;
      }
    }
    return Body.Form.OPEN;
  }

  /** Returns the edges that only one face has, as pairs of vertices; in 2D, the loose ends. */
  private Set<Long> rim() {
    Set<Long> rim = new HashSet<>();
    for (int[] face : faces) {
      for (int i = 0; i < face.length; i++) {
        int a = face[i];
        int b = face.length == 2 ? a : face[(i + 1) % face.length];
        long edge = (long) Math.min(a, b) * mesh.vertices() + Math.max(a, b);
        if (!rim.remove(edge)) {
          rim.add(edge);
        }
      }
    }
    return rim;
  }

  private long countIn(Set<Long> edges, int axis, double level) {
    double tolerance = IN_PLANE * size();
    long count = 0;
    for (long edge : edges) {
      double one = coordinate((int) (edge / mesh.vertices()), axis);
      double other = coordinate((int) (edge % mesh.vertices()), axis);
      count += Math.max(Math.abs(one - level), Math.abs(other - level)) < tolerance / 2 ? 1 : 0;
    }
    return count;
  }

  private void add(int[] face) {
    for (int axis = 0; axis < mesh.dimension(); axis++) {
      if (faces.isEmpty()) {
        low[axis] = coordinate(face[0], axis);
        high[axis] = low[axis];
      }
      for (int vertex : face) {
        low[axis] = Math.min(low[axis], coordinate(vertex, axis));
        high[axis] = Math.max(high[axis], coordinate(vertex, axis));
      }
    }
    faces.add(face);
  }
}
