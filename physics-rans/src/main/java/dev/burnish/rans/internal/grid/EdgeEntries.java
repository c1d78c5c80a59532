package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Sparsity;

/** Spreads what is known by edge over the two entries that each edge has in a pattern. */
final class EdgeEntries {
  private final int size;

  /** For each end of each edge, the entry in that end's row. */
  private final int[] entries;

  EdgeEntries(Sparsity sparsity, int[] edges) {
    size = sparsity.columns().length;
    entries = new int[edges.length];
    for (int end = 0; end < edges.length; end++) {
      entries[end] = sparsity.find(edges[end], edges[end ^ 1]);
    }
  }

  /** Returns the entry in the row of one end; edge k has the ends 2k and 2k + 1. */
  int ofEnd(int end) {
    return entries[end];
  }

  /** An edge from a vertex to itself leaves the diagonal at zero. */
  float[] symmetric(float[] byEdge) {
    float[] values = new float[size];
    for (int end = 0; end < entries.length; end++) {
      values[entries[end]] = entries[end] == entries[end ^ 1] ? 0 : byEdge[end / 2];
    }
    return values;
  }

  /** Gives each entry the vector of its edge, signed from its row to its column. */
  double[] antisymmetric(double[] byEdge) {
    int width = byEdge.length / (entries.length / 2);
    double[] values = new double[size * width];
    for (int edge = 0; width > 0 && edge < entries.length / 2; edge++) {
      for (int k = 0; k < width; k++) {
        values[entries[2 * edge] * width + k] = byEdge[edge * width + k];
        values[entries[2 * edge + 1] * width + k] = -byEdge[edge * width + k];
      }
    }
    return values;
  }
}
