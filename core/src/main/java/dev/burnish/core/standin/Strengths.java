package dev.burnish.core.standin;

import dev.burnish.spi.Sparsity;

/** Reads from a matrix how strongly its vertices are coupled. */
final class Strengths {
  private Strengths() {}

  /**
   * Compares each equation's slopes for its own unknown at two vertices, which no scaling of
   * equations changes. A vertex that depends on no other is a boundary value, and stays apart.
   */
  static float[] of(Sparsity pattern, int n, float[] blocks) {
    int[] starts = pattern.rowStarts();
    int[] columns = pattern.columns();
    float[] oneWay = new float[columns.length];
    boolean[] depends = new boolean[pattern.rows()];
    for (int v = 0; v < pattern.rows(); v++) {
      for (int k = 0; k < n; k++) {
        float largest = Float.MIN_NORMAL;
        for (int e = starts[v]; e < starts[v + 1]; e++) {
          largest = Math.max(largest, Math.abs(blocks[(e * n + k) * n + k]));
        }
        for (int e = starts[v]; e < starts[v + 1]; e++) {
          float share = Math.abs(blocks[(e * n + k) * n + k]) / largest;
          if (columns[e] != v && share > 0) {
            oneWay[e] += share;
            depends[v] = true;
          }
        }
      }
    }
    float[] strengths = new float[columns.length];
    for (int v = 0; v < pattern.rows(); v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        if (depends[v] && depends[columns[e]]) {
          strengths[e] = oneWay[e] + oneWay[pattern.find(columns[e], v)];
        }
      }
    }
    return strengths;
  }
}
