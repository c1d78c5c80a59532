package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Column;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.rans.kernels.FlowKernels.Weight;
import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** The weights with which each vertex forms its gradient and its roughness. */
final class Stencils {
  /** A cell whose Green-Gauss sum is further than this from exact is too twisted to correct. */
  private static final double LEAST_DETERMINANT = 0.05;

  private final Weight weights;
  private final int dim;
  private final Star star;
  private final double[] moment = new double[9];
  private final double[] inverse = new double[9];

  private Stencils(Weight weights, int dim, Star star) {
    this.weights = weights;
    this.dim = dim;
    this.star = star;
  }

  /** Agglomerated grids are first order, and leave their weights at zero. */
  static Weight weights(Topology topology, Dual dual, FlowKernels kernels) {
    Sparsity sparsity = topology.structure.sparsity();
    Cells cells = dual.cells();
    Weight weights = new Weight(kernels, sparsity.columns().length);
    topology.layout.forEachPart(
        (part, from, to) -> {
          Star star = new Star(sparsity, cells, dual.normals());
          Stencils stencils = new Stencils(weights, cells.dim(), star);
          for (int v = from; v < to && topology.level == 0; v++) {
            star.load(v);
            stencils.gradient(0.5 / cells.volumes()[v]);
            stencils.roughness(topology.diagonals[v]);
          }
        });
    return weights;
  }

  /**
   * Green-Gauss, times the inverse of what it gives for the coordinates themselves. That makes it
   * exact for linear fields on every cell shape, and at boundaries.
   */
  private void gradient(double scale) {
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
        weights.gradient.set(e, r, x * areas[at] + y * areas[at + 1] + z * areas[at + 2]);
      }
    }
  }

  /**
   * The mean, over the neighbours, of the jump less what the gradient foresees. Where a thin cell
   * is bent, the gradient would swamp the jumps, so the weights are scaled back.
   */
  private void roughness(int diagonal) {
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
      Column slope = weights.gradient;
      double foreseen = x * slope.get(e, 0) + y * slope.get(e, 1) + z * slope.get(e, 2);
      double weight = e == diagonal ? 0 : 1 - foreseen;
      weights.roughness.set(e, weight);
      squares += weight * weight;
    }
    for (int e = star.firstEntry; e < end; e++) {
      weights.roughness.set(e, weights.roughness.get(e) / Math.max(squares, star.size - 1));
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
