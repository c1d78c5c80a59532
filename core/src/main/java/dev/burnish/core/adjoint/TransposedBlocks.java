package dev.burnish.core.adjoint;

import dev.burnish.spi.BlockMatrix;
import dev.burnish.spi.Layout;
import dev.burnish.spi.Sparsity;

/** Transposes a stored matrix in place, which its symmetric pattern allows. */
final class TransposedBlocks {
  private final Layout layout;
  private final Sparsity sparsity;
  private final float[] values;
  private final int n;

  private TransposedBlocks(BlockMatrix matrix) {
    layout = matrix.structure().layout();
    sparsity = matrix.structure().sparsity();
    values = matrix.values();
    n = layout.blockSize();
  }

  /** Collective. */
  static void transpose(BlockMatrix matrix) {
    TransposedBlocks blocks = new TransposedBlocks(matrix);
    blocks.layout.forEachPart((part, from, to) -> blocks.swapOwned(from, to));
    if (blocks.layout.ranks().count() > 1) {
      blocks.swapWithPeers();
    }
  }

  /** Each pair of blocks is swapped by the part that has its upper one. */
  private void swapOwned(int from, int to) {
    int[] starts = sparsity.rowStarts();
    int[] columns = sparsity.columns();
    for (int v = from; v < to; v++) {
      for (int e = starts[v]; e < starts[v + 1]; e++) {
        if (columns[e] >= v && columns[e] < layout.vertices()) {
          swap(e, sparsity.find(columns[e], v));
        }
      }
    }
  }

  private void swap(int entry, int mirror) {
    for (int c = 0; c < n; c++) {
      for (int r = entry == mirror ? c + 1 : 0; r < n; r++) {
        int here = (entry * n + c) * n + r;
        int there = (mirror * n + r) * n + c;
        float kept = values[here];
        values[here] = values[there];
        values[there] = kept;
      }
    }
  }

  /** In each round, every vertex sends one of its blocks in the halo's columns, and its column. */
  private void swapWithPeers() {
    int[] starts = sparsity.rowStarts();
    int owned = layout.vertices();
    int width = n * n + 1;
    double[] sent = new double[(owned + layout.haloVertices()) * width];
    int[] firstCut = new int[owned];
    int[] keptAt = new int[owned + 1];
    for (int v = 0; v < owned; v++) {
      int found = sparsity.find(v, owned);
      firstCut[v] = Math.max(found, ~found);
      keptAt[v + 1] = keptAt[v] + starts[v + 1] - firstCut[v];
    }
    float[] before = new float[keptAt[owned] * n * n];
    for (int v = 0; v < owned; v++) {
      int count = keptAt[v + 1] - keptAt[v];
      System.arraycopy(values, firstCut[v] * n * n, before, keptAt[v] * n * n, count * n * n);
    }
    boolean done = false;
    for (int round = 0; !layout.ranks().holdsEverywhere(done); round++) {
      done = true;
      for (int v = 0; v < owned; v++) {
        boolean has = keptAt[v] + round < keptAt[v + 1];
        done &= !has;
        sent[v * width] =
            has ? (double) layout.globalId(sparsity.columns()[firstCut[v] + round]) : -1;
        for (int i = 0; has && i < n * n; i++) {
          sent[v * width + 1 + i] = before[(keptAt[v] + round) * n * n + i];
        }
      }
      layout.exchange(sent, width);
      receive(sent, width);
    }
  }

  private void receive(double[] sent, int width) {
    int owned = layout.vertices();
    for (int halo = owned; halo < owned + layout.haloVertices(); halo++) {
      long row = (long) sent[halo * width] - layout.globalId(0);
      if (row >= 0 && row < owned) {
        int entry = sparsity.find((int) row, halo);
        for (int i = 0; i < n * n; i++) {
          values[(entry * n + i % n) * n + i / n] = (float) sent[halo * width + 1 + i];
        }
      }
    }
  }
}
