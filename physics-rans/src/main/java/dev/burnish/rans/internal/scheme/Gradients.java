package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Kernels;
import dev.burnish.spi.Sparsity;

/**
 * Forms gradients and roughness from the jumps to a vertex's neighbours. That is linear, so the
 * same code serves the residual and its tangent.
 */
class Gradients {
  /** Records after the last Primitive, so that whole vectors can be loaded from that. */
  static final int SPARE_VERTICES = 2;

  final int[] starts;
  final int[] columns;
  final double[] weights;
  final int axes;
  final int fields;
  final int primitiveSize;

  /** Of a Gradient record. */
  final int size;

  /**
   * For each entry, what its column's gradient adds to its row's fields; none before an adjoint.
   */
  double[] transposed = {};

  private final Sparsity sparsity;
  private final FlowKernels.Weight records;

  Gradients(FlowKernels kernels, Sparsity sparsity, FlowKernels.Weight weights) {
    this.sparsity = sparsity;
    records = weights;
    starts = sparsity.rowStarts();
    columns = sparsity.columns();
    this.weights = weights.values;
    axes = weights.size() - 1;
    fields = kernels.layout("Field").size();
    primitiveSize = kernels.layout("Primitive").size();
    size = kernels.layout("Gradient").size();
  }

  static Gradients of(
      Kernels form, FlowKernels kernels, Sparsity sparsity, FlowKernels.Weight weights) {
    return form == Kernels.VECTOR
        ? VectorGradients.create(kernels, sparsity, weights)
        : new Gradients(kernels, sparsity, weights);
  }

  /** Fills the axes and the roughness, with which a Gradient starts, for some vertices. */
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

  /** Stores the weights by columns, once, so that each vertex can gather its own adjoints. */
  final void allowTranspose(int owned) {
    if (transposed.length > 0) {
      return;
    }
    int width = axes + 1;
    transposed = new double[weights.length];
    for (int v = 0; v < owned; v++) {
      int diagonal = sparsity.find(v, v);
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        int reverse = sparsity.find(columns[e], v);
        for (int k = 0; k < width && e != diagonal; k++) {
          transposed[reverse * width + k] = weights[e * width + k];
          transposed[diagonal * width + k] -= weights[e * width + k];
        }
      }
    }
  }

  /** The transpose of {@link #compute}: adds to the adjoints of some vertices' primitives. */
  void addTransposed(double[] gradients, double[] primitives, int from, int to) {
    for (int v = from; v < to; v++) {
      for (int field = 0; field < fields; field++) {
        double sum = 0;
        for (int e = starts[v]; e < starts[v + 1]; e++) {
          int at = columns[e] * size + field;
          int w = e * (axes + 1);
          double term =
              gradients[at] * transposed[w]
                  + gradients[at + fields] * transposed[w + 1]
                  + gradients[at + 2 * fields] * transposed[w + 2];
          sum += axes == 2 ? term : term + gradients[at + 3 * fields] * transposed[w + 3];
        }
        primitives[v * primitiveSize + field] += sum;
      }
    }
  }

  /** Adds to the adjoints of the weights, given the primitives and the gradients' adjoints. */
  final void addWeightAdjoints(double[] primitives, double[] gradients, int owned) {
    double[] adjoints = records.adjoints();
    for (int v = 0; v < owned; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        for (int field = 0; field < fields; field++) {
          double jump =
              primitives[columns[e] * primitiveSize + field]
                  - primitives[v * primitiveSize + field];
          for (int k = 0; k <= axes; k++) {
            adjoints[e * (axes + 1) + k] += jump * gradients[v * size + k * fields + field];
          }
        }
      }
    }
  }
}
