package dev.burnish.rans.internal;

import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** The weights with which each vertex forms its gradient and its roughness. */
final class Stencils {
  /** A cell whose Green-Gauss sum is further than this from exact is too twisted to correct. */
  private static final double LEAST_DETERMINANT = 0.05;

  /** A Weight record for each entry of the pattern. */
  final double[] weights;

  /** A Vertex record for each vertex. */
  final double[] vertices;

  /** The entry of each vertex's diagonal block. */
  final int[] diagonals;

  private final int dim;

  Stencils(Grid grid, Physics physics) {
    dim = grid.dim;
    Sparsity sparsity = grid.structure.sparsity();
    weights = new double[sparsity.columns().length * (dim + 1)];
    vertices = new double[grid.vertices * physics.place("Vertex")];
    diagonals = new int[grid.vertices];
    grid.layout.forEachPart(
        (part, from, to) -> {
          Star star = new Star(grid);
          double[] moment = new double[9];
          double[] inverse = new double[9];
          for (int v = from; v < to; v++) {
            diagonals[v] = sparsity.find(v, v);
            if (physics.turbulent) {
              double distance = grid.wallDistance[v];
              vertices[(2 + dim) * v] = grid.volumes[v];
              vertices[(2 + dim) * v + 1] = distance > 0 ? 1 / (distance * distance) : 0;
            }
            // Agglomerated grids are first order, and leave their weights at zero.
            if (grid.level == 0) {
              star.load(v);
              gradient(star, 0.5 / grid.volumes[v], moment, inverse);
              roughness(star, diagonals[v]);
            }
          }
        });
  }

  /** Writes the grid's velocity at some vertices. */
  void follow(Grid grid, Pose pose, int from, int to) {
    int size = vertices.length / grid.vertices;
    for (int v = from; v < to; v++) {
      pose.velocityAt(grid.point(v)).write(vertices, (v + 1) * size - dim, dim);
    }
  }

  /**
   * Green-Gauss, times the inverse of what it gives for the coordinates themselves. That makes it
   * exact for linear fields on every cell shape, and at boundaries.
   */
  private void gradient(Star star, double scale, double[] moment, double[] inverse) {
    double[] areas = star.areas;
    double[] edges = star.edges;
    Arrays.fill(moment, 0);
    moment[8] = dim == 2 ? 1 : 0;
    for (int r = 0; r < dim; r++) {
      for (int at = 0; at < 3 * star.size; at += 3) {
        double area = scale * areas[at + r];
        moment[3 * r] += area * edges[at];
        moment[3 * r + 1] += area * edges[at + 1];
        moment[3 * r + 2] += area * edges[at + 2];
      }
    }
    invert(moment, inverse);
    for (int r = 0; r < dim; r++) {
      double x = scale * inverse[3 * r];
      double y = scale * inverse[3 * r + 1];
      double z = scale * inverse[3 * r + 2];
      for (int at = 0, e = star.firstEntry; at < 3 * star.size; at += 3, e++) {
        weights[e * (dim + 1) + r] += x * areas[at] + y * areas[at + 1] + z * areas[at + 2];
      }
    }
  }

  /**
   * The mean, over the neighbours, of the jump less what the gradient foresees. Where a thin cell
   * is bent, the gradient would swamp the jumps, so the weights are scaled back.
   */
  private void roughness(Star star, int diagonal) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 0; at < 3 * star.size; at += 3) {
      x += star.edges[at];
      y += star.edges[at + 1];
      z += star.edges[at + 2];
    }
    int end = star.firstEntry + star.size;
    double squares = 0;
    for (int e = star.firstEntry; e < end; e++) {
      int at = e * (dim + 1);
      double foreseen = x * weights[at] + y * weights[at + 1] + z * weights[at + dim - 1];
      weights[at + dim] = e == diagonal ? 0 : 1 - foreseen;
      squares += weights[at + dim] * weights[at + dim];
    }
    for (int e = star.firstEntry; e < end; e++) {
      weights[e * (dim + 1) + dim] /= Math.max(squares, star.size - 1);
    }
  }

  private static void invert(double[] m, double[] inverse) {
    for (int r = 0; r < 3; r++) {
      for (int c = 0; c < 3; c++) {
        int r1 = 3 * ((r + 1) % 3);
        int r2 = 3 * ((r + 2) % 3);
        inverse[3 * c + r] =
            m[r1 + (c + 1) % 3] * m[r2 + (c + 2) % 3] - m[r1 + (c + 2) % 3] * m[r2 + (c + 1) % 3];
      }
    }
    double determinant = m[0] * inverse[0] + m[1] * inverse[3] + m[2] * inverse[6];
    for (int k = 0; k < 9; k++) {
      inverse[k] = determinant > LEAST_DETERMINANT ? inverse[k] / determinant : k % 4 == 0 ? 1 : 0;
    }
  }
}
