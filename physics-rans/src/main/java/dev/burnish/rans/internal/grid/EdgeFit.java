package dev.burnish.rans.internal.grid;

import dev.burnish.kernelgen.runtime.Column;
import dev.burnish.rans.kernels.FlowKernels;
import dev.burnish.spi.Sparsity;

/** How well the gradients at an edge's ends foresee its jump, as the Edge record needs to know. */
final class EdgeFit {
  /** A smaller lean comes from smooth stretching, whose error is about that of the profile. */
  private static final double FULL_LEAN = 0.2;

  /** With more, the kink no longer damps every wave. */
  private static final double MOST_LEAN = 0.27;

  /** Across cells that are flatter than this, a profile is more a logarithm than a parabola. */
  private static final double FLAT = 6;

  /** A logarithm on stretched layers needs no lean, so they keep only this share of it. */
  private static final double FLAT_SHARE = 0.6;

  /** On an even grid the gain of an edge is 1, and at a boundary 2.5. */
  private static final double TRUSTED_GAIN = 3;

  private final Cells cells;
  private final double[] normals;
  private final int dim;

  /**
   * For each vertex and each pair of axes: the gradient that it gives the product of those two
   * offsets from itself, and then the sum of the products of those two weights.
   */
  private final double[] moments;

  private final int size;

  /** Collective. */
  EdgeFit(Topology topology, Dual dual, FlowKernels.Weight weights) {
    cells = dual.cells();
    normals = dual.normals();
    dim = cells.dim();
    size = (dim + 1) * dim * (dim + 1) / 2;
    moments = new double[topology.vertices * size];
    topology.layout.forEachPart(
        (part, from, to) -> {
          double[] offset = new double[dim];
          for (int v = from; v < to; v++) {
            measure(topology.structure.sparsity(), v, weights.gradient, offset);
          }
        });
    topology.layout.exchange(moments, size);
  }

  /**
   * Returns the weight of a's gradient, less a half. Where cells grow abruptly, a vertex's gradient
   * belongs to a point on its larger side. The plain mean then misses the edge's middle, and the
   * curvature of a profile would be damped as if it were a wiggle. Leaning makes the mean exact for
   * a parabola across the face; it fades on a face that the edge only grazes.
   */
  double lean(int a, int b, int entry) {
    double across = across(a, b, entry);
    double fromA = across * across - parabolaError(a, b, entry);
    double fromB = across * across - parabolaError(b, a, entry);
    if (fromA + fromB <= 0 || across == 0) {
      return 0;
    }
    double exact = (fromB - fromA) / (fromA + fromB) / 2;
    double size = Math.min(Math.min(exact * exact / FULL_LEAN, Math.abs(exact)), MOST_LEAN);
    double cosine = cosine(a, b, entry);
    double area = Cells.length(normals, entry * dim, dim);
    double flatness = (dim == 2 ? area : Math.sqrt(area)) / length(a, b) / FLAT;
    double share = FLAT_SHARE + (1 - FLAT_SHARE) / (1 + flatness * flatness);
    return Math.copySign(size, exact) * share * cosine * cosine;
  }

  /**
   * Returns 1, or less along a thin, bent layer. There the edge cuts through many layers, as its
   * ends' gradients see it, and any unevenness of the wall would look like a wiggle of the flow.
   */
  double profileTrust(int a, int b) {
    double gain = 0;
    int at = dim;
    for (int i = 0; i < dim; i++) {
      for (int j = 0; j <= i; j++, at += dim + 1) {
        double product = (i == j ? 1 : 2) * cells.along(a, b, i) * cells.along(a, b, j);
        gain += product * (moments[a * size + at] + moments[b * size + at]);
      }
    }
    return TRUSTED_GAIN / Math.max(gain, TRUSTED_GAIN);
  }

  private double across(int a, int b, int entry) {
    double product = 0;
    for (int k = 0; k < dim; k++) {
      product += cells.along(a, b, k) * normals[entry * dim + k];
    }
    return product;
  }

  double length(int a, int b) {
    double squared = 0;
    for (int k = 0; k < dim; k++) {
      squared += cells.along(a, b, k) * cells.along(a, b, k);
    }
    return Math.sqrt(squared);
  }

  double cosine(int a, int b, int entry) {
    double lengths = length(a, b) * Cells.length(normals, entry * dim, dim);
    return lengths > 0 ? across(a, b, entry) / lengths : 0;
  }

  private void measure(Sparsity sparsity, int v, Column weights, double[] offset) {
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      int at = v * size;
      for (int i = 0; i < dim; i++) {
        offset[i] = cells.along(v, sparsity.columns()[e], i);
        for (int j = 0; j <= i; j++) {
          for (int k = 0; k < dim; k++) {
            moments[at++] += weights.get(e, k) * offset[i] * offset[j];
          }
          moments[at++] += weights.get(e, i) * weights.get(e, j);
        }
      }
    }
  }

  /**
   * Returns the rise along the edge that one end's gradient gives a parabola that is flat there.
   */
  private double parabolaError(int from, int to, int entry) {
    double error = 0;
    int at = from * size;
    for (int i = 0; i < dim; i++) {
      for (int j = 0; j <= i; j++, at += dim + 1) {
        double product = (i == j ? 1 : 2) * normals[entry * dim + i] * normals[entry * dim + j];
        for (int k = 0; k < dim; k++) {
          error += product * moments[at + k] * cells.along(from, to, k);
        }
      }
    }
    return error;
  }
}
