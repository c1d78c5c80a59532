package dev.burnish.mesh.generate.triangles;

import dev.burnish.mesh.generate.curves.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Counterclockwise triangles that edge flips keep Delaunay. Triangle t has the directed edges 3t,
 * 3t + 1 and 3t + 2. An edge's twin runs the other way in the next triangle; an edge without one is
 * a boundary, and stays.
 */
final class Triangulation {
  static final int NONE = -1;

  /** The first vertices are those of a triangle round all others. */
  static final int FRAME = 3;

  /** Keeps round-off from flipping the diagonal of four points on a circle to and fro. */
  private static final double CLEARLY = 1e-10;

  private final List<Point> points = new ArrayList<>();
  private int[] starts = new int[1024];
  private int[] twins = new int[1024];
  private int[] leaving = new int[1024];
  private int edges;

  /** Starts with a triangle that holds this circle with room to spare. */
  Triangulation(Point center, double radius) {
    points.add(center.plus(new Point(-8, -4).times(radius)));
    points.add(center.plus(new Point(8, -4).times(radius)));
    points.add(center.plus(new Point(0, 8).times(radius)));
    set(newTriangle(), 0, 1, 2);
    Arrays.fill(twins, 0, 3, NONE);
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return next(next(edge));
  }

  int edges() {
    return edges;
  }

  int vertices() {
    return points.size();
  }

  Point point(int vertex) {
    return points.get(vertex);
  }

  int start(int edge) {
    return starts[edge];
  }

  int end(int edge) {
    return starts[next(edge)];
  }

  int apex(int edge) {
    return starts[previous(edge)];
  }

  int twin(int edge) {
    return twins[edge];
  }

  /** Returns the edges that leave a vertex which is not on a boundary. */
  List<Integer> spokes(int vertex) {
    List<Integer> spokes = new ArrayList<>();
    int edge = leaving[vertex];
    do {
      spokes.add(edge);
      edge = twins[previous(edge)];
    } while (edge != leaving[vertex]);
    return spokes;
  }

  /** Is positive left of the way from a to b, and exactly its negative for the way back. */
  double side(int a, int b, Point point) {
    return a < b ? point(b).minus(point(a)).cross(point.minus(point(a))) : -side(b, a, point);
  }

  /** Walks from an edge to one of the triangle that holds a point; a boundary stops it. */
  int locate(Point point, int from) {
    int edge = from;
    int passed = 0;
    for (int step = 0; step < edges; step++) {
      if (side(start(edge), end(edge), point) >= 0) {
        if (++passed == 3) {
          return edge;
        }
      } else if (twins[edge] == NONE) {
        return NONE;
      } else {
        edge = twins[edge];
        passed = 1;
      }
      edge = next(edge);
    }
    return NONE;
  }

  /** Adds a vertex in the triangle of an edge, and returns it. */
  int insert(Point point, int edge) {
    int vertex = points.size();
    points.add(point);
    if (vertex == leaving.length) {
      leaving = Arrays.copyOf(leaving, 2 * vertex);
    }
    int first = edge - edge % 3;
    int[] corners = Arrays.copyOfRange(starts, first, first + 3);
    int[] outside = Arrays.copyOfRange(twins, first, first + 3);
    int[] rim = {first, newTriangle(), newTriangle()};
    Deque<Integer> doubtful = new ArrayDeque<>();
    for (int k = 0; k < 3; k++) {
      set(rim[k], corners[k], corners[(k + 1) % 3], vertex);
      join(rim[k], outside[k]);
      join(rim[k] + 1, rim[(k + 1) % 3] + 2);
      doubtful.push(rim[k]);
    }
    while (!doubtful.isEmpty()) {
      int opposite = doubtful.pop();
      if (shouldFlip(opposite)) {
        int twin = twins[opposite];
        flip(opposite);
        doubtful.push(opposite - opposite % 3);
        doubtful.push(twin - twin % 3);
      }
    }
    return vertex;
  }

  void move(int vertex, Point to) {
    points.set(vertex, to);
  }

  /** Makes a boundary of an edge and its twin. */
  void cut(int edge) {
    twins[twins[edge]] = NONE;
    twins[edge] = NONE;
  }

  /** Flips edges until all are Delaunay. */
  void relax() {
    boolean flipped = true;
    while (flipped) {
      flipped = false;
      for (int edge = 0; edge < edges; edge++) {
        if (twins[edge] > edge && shouldFlip(edge)) {
          flip(edge);
          flipped = true;
        }
      }
    }
  }

  /** Tells whether the two triangles on an inner edge form a convex quadrilateral. */
  boolean canFlip(int edge) {
    int left = apex(edge);
    int right = apex(twins[edge]);
    return side(right, left, point(start(edge))) > 0 && side(left, right, point(end(edge))) > 0;
  }

  /** Takes the other diagonal. Each new triangle's first edge then faces this edge's apex. */
  void flip(int edge) {
    int twin = twins[edge];
    int a = start(edge);
    int b = end(edge);
    int left = apex(edge);
    int right = apex(twin);
    int[] outside = {
      twins[next(twin)], twins[previous(edge)], twins[previous(twin)], twins[next(edge)]
    };
    int one = edge - edge % 3;
    int other = twin - twin % 3;
    set(one, a, right, left);
    set(other, right, b, left);
    join(one, outside[0]);
    join(one + 2, outside[1]);
    join(other, outside[2]);
    join(other + 1, outside[3]);
    join(one + 1, other + 2);
  }

  /** The angles that face the edge add up to more than π. */
  private boolean shouldFlip(int edge) {
    if (twins[edge] == NONE) {
      return false;
    }
    Point a = point(start(edge));
    Point b = point(end(edge));
    Point left = point(apex(edge));
    Point right = point(apex(twins[edge]));
    double one = a.minus(left).cross(b.minus(left)) * b.minus(right).dot(a.minus(right));
    double other = a.minus(left).dot(b.minus(left)) * b.minus(right).cross(a.minus(right));
    return one + other < -CLEARLY * (Math.abs(one) + Math.abs(other)) && canFlip(edge);
  }

  private int newTriangle() {
    if (edges + 3 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * edges);
      twins = Arrays.copyOf(twins, 2 * edges);
    }
    edges += 3;
    return edges - 3;
  }

  private void set(int first, int... corners) {
    for (int k = 0; k < 3; k++) {
      starts[first + k] = corners[k];
      leaving[corners[k]] = first + k;
    }
  }

  private void join(int edge, int twin) {
    twins[edge] = twin;
    if (twin != NONE) {
      twins[twin] = edge;
    }
  }
}
