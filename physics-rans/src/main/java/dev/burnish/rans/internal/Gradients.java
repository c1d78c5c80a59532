package dev.burnish.rans.internal;

import dev.burnish.spi.Kernels;
import dev.burnish.spi.Sparsity;

/**
 * Forms gradients and roughness from the jumps to a vertex's neighbours. That is linear, so the
 * same code serves the residual and its tangent.
 */
class Gradients {
  /** Spare doubles after the last Primitive, so that a whole vector can be loaded from it. */
  static final int PADDING = 8;

  final int[] starts;
  final int[] columns;
  final double[] weights;
  final int axes;
  final int fields;
  final int primitiveSize;

  /** Of a Gradient record. */
  final int size;

  Gradients(Sparsity sparsity, double[] weights, Physics physics) {
    starts = sparsity.rowStarts();
    columns = sparsity.columns();
    this.weights = weights;
    axes = physics.dim;
    fields = physics.place("Field");
    primitiveSize = physics.place("Primitive");
    size = physics.place("Gradient");
  }

  static Gradients of(Grid grid, Stencils stencils, Physics physics) {
    Sparsity sparsity = grid.structure.sparsity();
    return grid.layout.kernels() == Kernels.VECTOR
        ? VectorGradients.create(sparsity, stencils.weights, physics)
        : new Gradients(sparsity, stencils.weights, physics);
  }

  /** Fills the Gradient records of some vertices, but for their sensors. */
  void compute(double[] primitives, double[] gradients, int from, int to) {
    for (int v = from; v < to; v++) {
      for (int field = 0; field < fields; field++) {
        double own = primitives[v * primitiveSize + field];
        double x = 0;
        double y = 0;
        double z = 0;
        double roughness = 0;
        for (int e = starts[v]; e < starts[v + 1]; e++) {
          double jump = primitives[columns[e] * primitiveSize + field] - own;
          int w = e * (axes + 1);
          x += jump * weights[w];
          y += jump * weights[w + 1];
          z += jump * weights[w + axes - 1];
          roughness += jump * weights[w + axes];
        }
        int at = v * size + field;
        gradients[at] = x;
        gradients[at + fields] = y;
        gradients[at + (axes - 1) * fields] = z;
        gradients[at + axes * fields] = roughness;
      }
    }
  }
}
