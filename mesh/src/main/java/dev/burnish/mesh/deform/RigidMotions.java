package dev.burnish.mesh.deform;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The small rigid motion of the wall round each of its vertices: the vertex's own move, and the
 * turn that best fits those of its edges. A motion moves a point x by {@code shift + turn × x}, and
 * is stored as these six numbers. Mere shifts would shear the layers, and tangle a wing's tip.
 */
final class RigidMotions {
  static final int SIZE = 6;

  /** Leaves no turn about a straight line of edges, which cannot tell it. */
  private static final double STIFFNESS = 1e-6;

  /** What the other end's move, less its own, adds to a vertex's turn: a row for each axis. */
  private record Lever(int vertex, int other, double[][] rows) {}

  private final Mesh mesh;
  private final int dim;
  private final int[] vertices;
  private final List<Lever> levers = new ArrayList<>();

  RigidMotions(Mesh mesh, List<Elements> walls) {
    this.mesh = mesh;
    dim = mesh.dimension();
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    for (Elements faces : walls) {
      int size = faces.shape().corners();
      for (int at = 0; at < faces.corners().length; at++) {
        int next = faces.corners()[at - at % size + (at + 1) % size];
        neighbours.computeIfAbsent(faces.corners()[at], v -> new ArrayList<>()).add(next);
        neighbours.computeIfAbsent(next, v -> new ArrayList<>()).add(faces.corners()[at]);
      }
    }
    vertices = neighbours.keySet().stream().mapToInt(v -> v).sorted().toArray();
    neighbours.forEach((v, others) -> fit(v, others.stream().distinct().toList()));
  }

  /** Returns the motions, given the moves of the walls' vertices. */
  double[] of(double[] moves) {
    double[] motions = new double[mesh.vertices() * SIZE];
    for (Lever lever : levers) {
      double[] step = minus(vector(moves, lever.other), vector(moves, lever.vertex));
      for (int k = 0; k < 3; k++) {
        motions[lever.vertex * SIZE + 3 + k] += dot(lever.rows[k], step);
      }
    }
    for (int v : vertices) {
      double[] shift = minus(vector(moves, v), cross(part(motions, v * SIZE + 3), point(v)));
      System.arraycopy(shift, 0, motions, v * SIZE, 3);
    }
    return motions;
  }

  /** The transpose of {@link #of}. */
  double[] byMoves(double[] byMotions) {
    double[] byMoves = new double[mesh.coordinates().length];
    for (int v : vertices) {
      System.arraycopy(byMotions, v * SIZE, byMoves, v * dim, dim);
    }
    for (Lever lever : levers) {
      int at = lever.vertex * SIZE;
      double[] byTurn =
          minus(part(byMotions, at + 3), cross(point(lever.vertex), part(byMotions, at)));
      for (int k = 0; k < dim; k++) {
        double[] column = {lever.rows[0][k], lever.rows[1][k], lever.rows[2][k]};
        byMoves[lever.other * dim + k] += dot(column, byTurn);
        byMoves[lever.vertex * dim + k] -= dot(column, byTurn);
      }
    }
    return byMoves;
  }

  /** Writes how one motion moves a vertex. */
  void move(double[] motion, int vertex, double[] moves) {
    double[] turned = cross(part(motion, 3), point(vertex));
    for (int k = 0; k < dim; k++) {
      moves[vertex * dim + k] = motion[k] + turned[k];
    }
  }

  /** The transpose of {@link #move}. */
  double[] byMotion(double[] byMoves, int vertex) {
    double[] force = vector(byMoves, vertex);
    double[] moment = cross(point(vertex), force);
    return new double[] {force[0], force[1], force[2], moment[0], moment[1], moment[2]};
  }

  /** By least squares, in which each edge counts alike, however long it is. */
  private void fit(int vertex, List<Integer> others) {
    double[][] inertia = {{STIFFNESS, 0, 0}, {0, STIFFNESS, 0}, {0, 0, STIFFNESS}};
    for (int other : others) {
      double[] edge = minus(point(other), point(vertex));
      for (int at = 0; at < 9; at++) {
        inertia[at / 3][at % 3] +=
            (at / 3 == at % 3 ? 1 : 0) - edge[at / 3] * edge[at % 3] / dot(edge, edge);
      }
    }
    double determinant = dot(inertia[0], cross(inertia[1], inertia[2]));
    for (int other : others) {
      double[] edge = minus(point(other), point(vertex));
      double[][] rows = new double[3][];
      for (int k = 0; k < 3; k++) {
        double[] row = cross(cross(inertia[(k + 1) % 3], inertia[(k + 2) % 3]), edge);
        rows[k] =
            IntStream.range(0, 3)
                .mapToDouble(i -> row[i] / determinant / dot(edge, edge))
                .toArray();
      }
      levers.add(new Lever(vertex, other, rows));
    }
  }

  private double[] point(int vertex) {
    return vector(mesh.coordinates(), vertex);
  }

  private double[] vector(double[] vectors, int vertex) {
    int at = vertex * dim;
    return new double[] {vectors[at], vectors[at + 1], dim == 3 ? vectors[at + 2] : 0};
  }

  private static double[] part(double[] motions, int at) {
    return new double[] {motions[at], motions[at + 1], motions[at + 2]};
  }

  private static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
