package dev.burnish.smoothers.multigrid;

import dev.burnish.linalg.LineOrdering;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/** A coarse level, made by pairing strongly coupled vertices twice, and the transfers to it. */
final class Agglomeration {
  private final Structure fine;
  private final Structure coarse;
  private final int n;
  private final int[] parents;

  Agglomeration(Structure fine) {
    this.fine = fine;
    Layout layout = fine.layout();
    this.n = layout.blockSize();
    int[] partStarts = new int[layout.parts() + 1];
    Arrays.setAll(partStarts, layout::partStart);

    CouplingGraph graph = new CouplingGraph(fine.sparsity(), fine.strengths(), partStarts);
    int[] pairs = graph.pair();
    CouplingGraph paired = graph.merge(pairs);
    int[] fours = paired.pair();
    CouplingGraph merged = paired.merge(fours);
    LineOrdering ordering =
        LineOrdering.within(merged.sparsity(), merged.strengths(), merged.partStarts());
    int[] numbers = ordering.inverse();
    CouplingGraph ordered = merged.merge(numbers);

    this.parents = new int[pairs.length];
    Arrays.setAll(parents, v -> numbers[fours[pairs[v]]]);
    this.coarse =
        new Structure(
            layout.coarsen(ordering.partStarts()),
            ordered.sparsity(),
            ordered.strengths(),
            ordering.lineStarts());
  }

  Structure coarse() {
    return coarse;
  }

  /** Sets each coarse block to the sum of the fine blocks between its two agglomerates. */
  void sumBlocks(BlockMatrix from, BlockMatrix into) {
    int size = n * n;
    int[] starts = fine.sparsity().rowStarts();
    int[] columns = fine.sparsity().columns();
    float[] blocks = from.values();
    float[] sums = into.values();
    Arrays.fill(sums, 0);
    fine.layout()
        .forEachPart(
            (part, first, end) -> {
              for (int v = first; v < end; v++) {
                for (int e = starts[v]; e < starts[v + 1]; e++) {
                  int target = coarse.sparsity().find(parents[v], parents[columns[e]]) * size;
                  for (int k = 0; k < size; k++) {
                    sums[target + k] += blocks[e * size + k];
                  }
                }
              }
            });
  }

  /** Sums a residual over each agglomerate. */
  void restrict(double[] residual, double[] sums) {
    Arrays.fill(sums, 0);
    fine.layout()
        .forEachPart(
            (part, first, end) -> {
              for (int v = first; v < end; v++) {
                for (int k = 0; k < n; k++) {
                  sums[parents[v] * n + k] += residual[v * n + k];
                }
              }
            });
  }

  /** Adds each agglomerate's correction to its vertices. */
  void addProlonged(double[] correction, double[] x) {
    fine.layout()
        .forEachPart(
            (part, first, end) -> {
              for (int v = first; v < end; v++) {
                for (int k = 0; k < n; k++) {
                  x[v * n + k] += correction[parents[v] * n + k];
                }
              }
            });
  }
}
