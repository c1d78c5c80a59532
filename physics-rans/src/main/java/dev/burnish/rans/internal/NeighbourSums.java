package dev.burnish.rans.internal;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Sparsity;

/**
 * Forms gradients and undivided Laplacians from the jumps to a vertex's neighbours. That is linear,
 * so the same code serves the residual and its tangent.
 */
class NeighbourSums {
  /** Spare doubles after the last Primitive, so that a whole vector can be loaded from it. */
  static final int PADDING = 8;

  final int[] starts;
  final int[] columns;
  final double[] weights;
  final int axes;
  final int diffused;
  final int summed;
  final int primitiveSize;
  final int sumsSize;

  NeighbourSums(Sparsity sparsity, double[] weights, Physics physics) {
    starts = sparsity.rowStarts();
    columns = sparsity.columns();
    this.weights = weights;
    axes = physics.viscous ? physics.dim : 0;
    diffused = physics.place("Diffused");
    summed = physics.place("Summed");
    primitiveSize = physics.place("Primitive");
    sumsSize = physics.place("Sums");
  }

  static NeighbourSums of(Grid grid, Stencils stencils, Physics physics) {
    Sparsity sparsity = grid.structure.sparsity();
    return grid.layout.kernels() == Kernels.VECTOR
        ? VectorNeighbourSums.create(sparsity, stencils.weights, physics)
        : new NeighbourSums(sparsity, stencils.weights, physics);
  }

  /** Fills the Sums records of some vertices, but for their switches. */
  void compute(double[] primitives, double[] sums, int from, int to) {
    for (int v = from; v < to; v++) {
      for (int field = 0; field < summed; field++) {
        double own = primitives[v * primitiveSize + field];
        double x = 0;
        double y = 0;
        double z = 0;
        double laplacian = 0;
        for (int e = starts[v]; e < starts[v + 1]; e++) {
          double jump = primitives[columns[e] * primitiveSize + field] - own;
          int w = e * (axes + 1);
          if (axes > 0 && field < diffused) {
            x += jump * weights[w];
            y += jump * weights[w + 1];
            z += jump * weights[w + axes - 1];
          }
          laplacian += jump * weights[w + axes];
        }
        int at = v * sumsSize + field;
        if (axes > 0 && field < diffused) {
          sums[at] = x;
          sums[at + diffused] = y;
          sums[at + (axes - 1) * diffused] = z;
        }
        sums[at + axes * diffused] = laplacian;
      }
    }
  }
}
