package dev.burnish.smoothers.multigrid;

import dev.burnish.spi.Agglomeration;
import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Structure;
import java.util.Arrays;

/** Moves matrices, residuals, states and corrections between a level and the one below. */
final class Transfers {
  /** The share that damps the short waves of a line best. */
  private static final double NEIGHBOURS_SHARE = 2.0 / 3;

  private final Structure fine;
  private final Structure coarse;
  private final int n;
  private final int[] parents;
  private final int[] sizes;

  /** Where each fine block is summed; found when first needed. */
  private int[] coarseEntries = new int[0];

  Transfers(Structure fine, Agglomeration agglomeration) {
    this.fine = fine;
    this.coarse = agglomeration.coarse();
    this.n = fine.layout().blockSize();
    this.parents = agglomeration.parents();
    this.sizes = new int[coarse.layout().vertices()];
    for (int v = 0; v < fine.layout().vertices(); v++) {
      sizes[parents[v]]++;
    }
  }

  /** Sets each coarse block to the sum of the fine blocks between its two agglomerates. */
  void sumBlocks(BlockMatrix from, BlockMatrix into) {
    int size = n * n;
    int[] starts = fine.sparsity().rowStarts();
    int[] coarseStarts = coarse.sparsity().rowStarts();
    float[] blocks = from.values();
    float[] sums = into.values();
    if (coarseEntries.length == 0) {
      coarseEntries = findCoarseEntries();
    }
    fine.layout()
        .forEachPart(
            (part, first, end) -> {
              int firstEntry = coarseStarts[coarse.layout().partStart(part)];
              int endEntry = coarseStarts[coarse.layout().partStart(part + 1)];
              Arrays.fill(sums, firstEntry * size, endEntry * size, 0);
              for (int e = starts[first]; e < starts[end]; e++) {
                add(blocks, e * size, sums, coarseEntries[e] * size, size);
              }
            });
  }

  private static void add(float[] terms, int from, float[] sums, int to, int count) {
    for (int k = 0; k < count; k++) {
      sums[to + k] += terms[from + k];
    }
  }

  private int[] findCoarseEntries() {
    int[] starts = fine.sparsity().rowStarts();
    int[] columns = fine.sparsity().columns();
    int[] entries = new int[columns.length];
    for (int v = 0; v < parents.length; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        entries[e] = coarse.sparsity().find(parents[v], parents[columns[e]]);
      }
    }
    return entries;
  }

  /** Sums a residual over each agglomerate. */
  void restrict(double[] residual, double[] sums) {
    coarse.layout().clear(sums);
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

  /** Takes the mean of a state over each agglomerate. */
  void average(double[] state, double[] means) {
    restrict(state, means);
    coarse
        .layout()
        .forEachPart(
            (part, first, end) -> {
              for (int v = first; v < end; v++) {
                for (int k = 0; k < n; k++) {
                  means[v * n + k] /= sizes[v];
                }
              }
            });
  }

  /** Adds a share of each agglomerate's correction to its vertices. */
  void addProlonged(double share, double[] correction, double[] x) {
    fine.layout()
        .forEachPart(
            (part, first, end) -> {
              for (int v = first; v < end; v++) {
                for (int k = 0; k < n; k++) {
                  x[v * n + k] += share * correction[parents[v] * n + k];
                }
              }
            });
  }

  /**
   * Mixes each fine vertex's correction with its neighbours', the more the stronger they couple.
   */
  void blur(double[] correction, double[] blurred) {
    int[] starts = fine.sparsity().rowStarts();
    int[] columns = fine.sparsity().columns();
    float[] strengths = fine.strengths();
    fine.layout().exchange(correction, n);
    fine.layout()
        .forEachPart(
            (part, first, end) -> {
              for (int v = first; v < end; v++) {
                double total = Float.MIN_NORMAL;
                for (int e = starts[v]; e < starts[v + 1]; e++) {
                  total += strengths[e];
                }
                System.arraycopy(correction, v * n, blurred, v * n, n);
                for (int e = starts[v]; e < starts[v + 1]; e++) {
                  double weight = NEIGHBOURS_SHARE * strengths[e] / total;
                  for (int k = 0; k < n; k++) {
                    blurred[v * n + k] +=
                        weight * (correction[columns[e] * n + k] - correction[v * n + k]);
                  }
                }
              }
            });
  }
}
