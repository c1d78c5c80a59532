package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** The weights with which each vertex forms its gradient and its undivided Laplacian. */
final class Stencils {
  /** A cell whose Green-Gauss sum is further than this from exact is too twisted to correct. */
  private static final double LEAST_DETERMINANT = 0.05;

  /** A Weight record for each entry of the pattern. */
  final double[] weights;

  /** A Vertex record for each vertex. */
  final double[] vertices;

  /** The entry of each vertex's diagonal block. */
  final int[] diagonals;

  /** The number of edges at each vertex, with those that only its owner knows of. */
  final double[] degrees;

  private final Grid grid;
  private final Physics physics;
  private final int dim;
  private final int[] starts;
  private final int[] columns;
  private final int weightSize;

  Stencils(Grid grid, Physics physics) {
    this.grid = grid;
    this.physics = physics;
    this.dim = grid.dim;
    Sparsity sparsity = grid.structure.sparsity();
    starts = sparsity.rowStarts();
    columns = sparsity.columns();
    weightSize = physics.place("Weight");
    weights = new double[columns.length * weightSize];
    vertices = new double[grid.vertices * physics.place("Vertex")];
    diagonals = new int[grid.vertices];
    degrees = new double[grid.vertices];
    double[] sides = boundarySides();
    grid.layout.forEachPart(
        (part, from, to) -> {
          Star star = new Star(grid);
          double[] moment = new double[9];
          double[] inverse = new double[9];
          for (int v = from; v < to; v++) {
            diagonals[v] = sparsity.find(v, v);
            degrees[v] = starts[v + 1] - starts[v] - 1;
            // Agglomerated grids are first order, and leave their weights at zero.
            describe(v, grid.level == 0 ? laplacian(v, sides) : 0);
            if (physics.viscous && grid.level == 0) {
              star.load(v);
              gradient(star, 0.5 / grid.volumes[v], moment, inverse);
            }
          }
        });
    grid.layout.exchange(degrees, 1);
  }

  /** Marks each vertex with a bit for each sort of boundary that it lies on. */
  private double[] boundarySides() {
    double[] sides = new double[grid.vertices];
    for (Grid.Patch patch : grid.patches) {
      boolean mirror = patch.condition() instanceof BoundaryCondition.Symmetry;
      int bit = Physics.isSolid(patch.condition()) ? 1 : mirror ? 2 : 4;
      for (int v : patch.vertices()) {
        sides[v] = (int) sides[v] | bit;
      }
    }
    grid.layout.exchange(sides, 1);
    return sides;
  }

  /**
   * A boundary vertex sums along its boundary only; a one-sided sum would be a first difference.
   */
  private int laplacian(int v, double[] sides) {
    int count = 0;
    for (int e = starts[v]; e < starts[v + 1]; e++) {
      if (columns[e] != v && ((int) sides[columns[e]] & (int) sides[v]) == (int) sides[v]) {
        weights[(e + 1) * weightSize - 1] = 1;
        count++;
      }
    }
    return count;
  }

  private void describe(int v, int neighbours) {
    int at = physics.turbulent ? 3 * v : v;
    if (physics.turbulent) {
      double distance = grid.wallDistance[v];
      vertices[at++] = grid.volumes[v];
      vertices[at++] = distance > 0 ? 1 / (distance * distance) : 0;
    }
    vertices[at] = Math.max(1, neighbours);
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
        weights[e * weightSize + r] += x * areas[at] + y * areas[at + 1] + z * areas[at + 2];
      }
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
