package dev.burnish.testkit;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Processor;
import dev.burnish.spi.Sparsity;
import dev.burnish.spi.Structure;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cells of a model problem, on any level.
 *
 * @param weights for each entry of the pattern, the rate at which the column's value flows to the
 *     row
 * @param volumes of each vertex
 */
record ModelGraph(Structure structure, double[] weights, double[] volumes) {
  static final int SIDE = 16;

  /** Returns a square grid whose rows are lines, with a wind along them. */
  static ModelGraph grid(Processor processor, int blockSize) {
    int vertices = SIDE * SIDE;
    int[] edges =
        IntStream.range(0, vertices)
            .flatMap(
                v ->
                    IntStream.of(
                        v, v % SIDE > 0 ? v - 1 : v, v, v + SIDE < vertices ? v + SIDE : v))
            .toArray();
    Sparsity sparsity = Sparsity.ofEdges(vertices, edges);
    double[] weights = new double[sparsity.columns().length];
    float[] strengths = new float[weights.length];
    for (int v = 0; v < vertices; v++) {
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        int offset = sparsity.columns()[e] - v;
        strengths[e] = offset == 0 ? 0 : Math.abs(offset) == 1 ? 3 : 1;
        weights[e] = strengths[e] + (offset == -1 ? 1 : 0);
      }
    }
    int parts = processor.threads();
    int[] partStarts = IntStream.rangeClosed(0, parts).map(p -> SIDE * p / parts * SIDE).toArray();
    int[] lineStarts = IntStream.rangeClosed(0, SIDE).map(row -> row * SIDE).toArray();
    double[] volumes = new double[vertices];
    Arrays.fill(volumes, 1);
    Layout layout = Layout.local(processor, blockSize, partStarts);
    return new ModelGraph(new Structure(layout, sparsity, strengths, lineStarts), weights, volumes);
  }

  ModelGraph coarsen(Agglomeration agglomeration) {
    Sparsity fine = structure.sparsity();
    Sparsity coarse = agglomeration.coarse().sparsity();
    int[] parents = agglomeration.parents();
    double[] coarseWeights = new double[coarse.columns().length];
    double[] coarseVolumes = new double[coarse.rows()];
    for (int v = 0; v < fine.rows(); v++) {
      coarseVolumes[parents[v]] += volumes[v];
      for (int e = fine.rowStarts()[v]; e < fine.rowStarts()[v + 1]; e++) {
        int other = parents[fine.columns()[e]];
        coarseWeights[coarse.find(parents[v], other)] += other == parents[v] ? 0 : weights[e];
      }
    }
    return new ModelGraph(agglomeration.coarse(), coarseWeights, coarseVolumes);
  }
}
