package dev.burnish.mesh.generate.hybrid;

import java.util.Arrays;
import java.util.List;

/**
 * The outer surface of the prism layers, as it marches from the wall.
 *
 * <p>It moves along its own normals, smoothed over a length equal to the distance from the wall. So
 * the first layers are square to the wall, and later ones fan evenly round edges and lean out of
 * corners.
 */
final class Shell {
  /** The shell bends too much within one layer to cross it in one move. */
  private static final int MOVES_PER_LAYER = 3;

  /** Of the angle between a direction and the normal of a triangle that it leaves: 45°. */
  private static final double LEAST_COSINE = 0.707;

  private static final int TURNS = 40;

  /** Below this cosine, as on a sharp edge, the turns are too coarse. */
  private static final double NARROW = 0.25;

  /** The most by which a vertex in a hollow outruns the others. */
  private static final double FASTEST = 1.6;

  /** Speeds are smoothed less than directions, so that hollows fill. */
  private static final double SPEED_SMOOTHING = 0.22;

  private final Fans fans;
  private Vec3[] points;

  Shell(List<Vec3> wall, Fans fans) {
    this.fans = fans;
    points = wall.toArray(Vec3[]::new);
  }

  List<Vec3> points() {
    return List.of(points);
  }

  Vec3[] normals() {
    Vec3[] normals = new Vec3[points.length];
    Arrays.setAll(normals, this::normal);
    return normals;
  }

  /** Moves from the bottom of a layer to its top. */
  void cross(Columns columns, int layer) {
    Vec3[] bases = points;
    double[] from = columns.distances(layer);
    double[] heights = columns.distances(layer + 1);
    for (int vertex = 0; vertex < heights.length; vertex++) {
      heights[vertex] -= from[vertex];
    }
    for (int move = 1; move <= MOVES_PER_LAYER; move++) {
      double[] to = columns.distances(layer + move / (double) MOVES_PER_LAYER);
      advance(from, to, heights);
      new Straightening(fans, bases, points).relax();
      from = to;
    }
  }

  private void advance(double[] from, double[] to, double[] heights) {
    Smoother smoother = new Smoother(fans, points, to);
    Vec3[] directions = smoother.directions(normals());
    Arrays.setAll(directions, vertex -> upright(vertex, directions[vertex]));
    double[] speeds = smoother.numbers(speeds(directions), SPEED_SMOOTHING);
    double[] steps = new double[points.length];
    Arrays.setAll(steps, vertex -> to[vertex] - from[vertex]);
    Vec3[] moved = new Vec3[points.length];
    Arrays.setAll(
        moved, vertex -> points[vertex].plus(speeds[vertex] * steps[vertex], directions[vertex]));
    new Spreading(fans, moved, directions, steps, heights).relax();
    points = moved;
  }

  /** Weighting by angle makes the normal independent of how the surface is cut into triangles. */
  private Vec3 normal(int vertex) {
    int[] fan = fans.of(vertex);
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < fan.length; k += 2) {
      Vec3 first = points[fan[k]].minus(points[vertex]);
      Vec3 second = points[fan[k + 1]].minus(points[vertex]);
      Vec3 area = first.cross(second);
      sum = sum.plus(StrictMath.atan2(area.length(), first.dot(second)) / area.length(), area);
    }
    return upright(vertex, fans.allowed(vertex, sum).unit());
  }

  /**
   * Turns a direction that leans too far from one of the vertex's triangles towards it. Where no
   * direction suits them all, the shrinking turns end at the one that leans least.
   */
  private Vec3 upright(int vertex, Vec3 direction) {
    int[] fan = fans.of(vertex);
    Vec3[] faces = new Vec3[fan.length / 2];
    Vec3 point = points[vertex];
    Arrays.setAll(
        faces,
        k -> points[fan[2 * k]].minus(point).cross(points[fan[2 * k + 1]].minus(point)).unit());
    Vec3 turned = direction;
    for (int turn = 0; turn < TURNS; turn++) {
      Vec3 worst = faces[0];
      for (Vec3 face : faces) {
        worst = face.dot(turned) < worst.dot(turned) ? face : worst;
      }
      double shortfall = LEAST_COSINE - worst.dot(turned);
      if (shortfall < 1e-3) {
        break;
      }
      double share = Math.min(2 * shortfall, 1.0 / (turn + 3));
      turned = fans.allowed(vertex, turned.plus(share, worst)).unit();
    }
    Cone cone = Cone.round(turned, Arrays.asList(faces));
    return cone.cosine() < NARROW
        ? cone.narrowed(Arrays.asList(faces), axis -> fans.allowed(vertex, axis)).axis()
        : turned;
  }

  /** A vertex with neighbours ahead of it must move faster, or its hollow would deepen. */
  private double[] speeds(Vec3[] directions) {
    double[] speeds = new double[points.length];
    for (int vertex = 0; vertex < points.length; vertex++) {
      double sine = 0;
      for (int other : fans.of(vertex)) {
        sine = Math.max(sine, points[other].minus(points[vertex]).unit().dot(directions[vertex]));
      }
      speeds[vertex] = 1 / Math.sqrt(Math.max(1 / (FASTEST * FASTEST), 1 - sine * sine));
    }
    return speeds;
  }
}
