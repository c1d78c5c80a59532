package dev.burnish.mesh.refine;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Weighs truncation errors by what they do to a result. The error of a flux leaves one control
 * volume and enters the next, so it counts only by the adjoint's difference between the two. Those
 * errors are found as the fluxes that even the imbalances out.
 */
final class Imbalances {
  private static final int SWEEPS = 12;

  private Imbalances() {}

  /** Returns the size of the effect at each vertex. */
  static double[] weighed(Sheets sheets, ErrorSources sources, int direction) {
    int dim = sheets.mesh.dimension();
    int vertices = sources.slopes().length / dim;
    double[] adjoint = sources.adjoint();
    double[] given = sources.imbalances()[direction];
    int n = given.length / vertices;
    int[] ends = sheets.vertex;
    // Merging layers may have added vertices, which have no equations.
    int[] edges =
        IntStream.range(0, sheets.edges()).filter(e -> ends[2 * e + 1] < vertices).toArray();
    int[] degrees = new int[sheets.mesh.vertices()];
    Arrays.stream(ends).forEach(v -> degrees[v]++);
    double[] effects = new double[edges.length];
    double[] left = given.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] before = left.clone();
      for (int e = 0; e < edges.length; e++) {
        int a = ends[2 * edges[e]];
        int b = ends[2 * edges[e] + 1];
        double conductance = 0.75 / Math.max(degrees[a], degrees[b]);
        for (int k = 0; k < dim + 2; k++) {
          double flux = conductance * (before[a * n + k] - before[b * n + k]);
          left[a * n + k] -= flux;
          left[b * n + k] += flux;
          effects[e] += flux * (adjoint[a * n + k] - adjoint[b * n + k]);
        }
      }
    }
    double[] sizes = new double[vertices];
    for (int e = 0; e < edges.length; e++) {
      sizes[ends[2 * edges[e]]] += Math.abs(effects[e]) / 2;
      sizes[ends[2 * edges[e] + 1]] += Math.abs(effects[e]) / 2;
    }
    // The other equations have sources, whose errors count where they are made.
    for (int i = 0; i < given.length; i++) {
      sizes[i / n] += i % n < dim + 2 ? 0 : Math.abs(adjoint[i] * given[i]);
    }
    return sizes;
  }
}
