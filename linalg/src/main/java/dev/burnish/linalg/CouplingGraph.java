package dev.burnish.linalg;

import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/** A weighted graph whose vertices are split into consecutive parts, but for a halo at the end. */
record CouplingGraph(Sparsity sparsity, float[] strengths, int[] partStarts) {
  /** A free neighbour this much weaker than the strongest is passed over for a taken one. */
  private static final float STRONG_SHARE = 0.25f;

  /** Returns each vertex's group: itself and its strongest free neighbour in the same part. */
  int[] pair() {
    int[] groups = new int[sparsity.rows()];
    Arrays.fill(groups, -1);
    int count = 0;
    for (int part = 0; part + 1 < partStarts.length; part++) {
      for (int v = partStarts[part]; v < partStarts[part + 1]; v++) {
        if (groups[v] < 0) {
          int partner = partner(v, part, groups);
          groups[v] = groups[partner] < 0 ? count++ : groups[partner];
          groups[partner] = groups[v];
        }
      }
    }
    return groups;
  }

  private int partner(int v, int part, int[] groups) {
    int best = v;
    float bestScore = 0;
    for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
      int j = sparsity.columns()[e];
      float score = groups[j] < 0 ? strengths[e] : STRONG_SHARE * strengths[e];
      if (j >= partStarts[part] && j < partStarts[part + 1] && score > bestScore) {
        best = j;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns the graph of groups that are numbered part by part, with their couplings summed. */
  CouplingGraph merge(int[] groups) {
    int[] starts = new int[partStarts.length];
    for (int part = 0; part + 1 < partStarts.length; part++) {
      starts[part + 1] = starts[part];
      for (int v = partStarts[part]; v < partStarts[part + 1]; v++) {
        starts[part + 1] = Math.max(starts[part + 1], groups[v] + 1);
      }
    }
    return merge(groups, starts, starts[starts.length - 1]);
  }

  /** The same, given the groups' parts and their number with the halo's. */
  CouplingGraph merge(int[] groups, int[] starts, int count) {
    int[] columns = sparsity.columns();
    int[] edges = new int[columns.length - groups.length];
    for (int v = 0, at = 0; v < groups.length; v++) {
      for (int e = sparsity.rowStarts()[v]; columns[e] < v; e++) {
        edges[at++] = groups[v];
        edges[at++] = groups[columns[e]];
      }
    }
    Sparsity merged = Sparsity.ofEdges(count, edges);
    float[] sums = new float[merged.columns().length];
    for (int v = 0; v < groups.length; v++) {
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        if (groups[v] != groups[columns[e]]) {
          sums[merged.find(groups[v], groups[columns[e]])] += strengths[e];
        }
      }
    }
    return new CouplingGraph(merged, sums, starts);
  }

  CouplingGraph withoutHalo() {
    int owned = partStarts[partStarts.length - 1];
    if (owned == sparsity.rows()) {
      return this;
    }
    int[] starts = new int[owned + 1];
    int[] columns = new int[sparsity.rowStarts()[owned]];
    float[] kept = new float[columns.length];
    int count = 0;
    for (int v = 0; v < owned; v++) {
      for (int e = sparsity.rowStarts()[v]; e < sparsity.rowStarts()[v + 1]; e++) {
        if (sparsity.columns()[e] < owned) {
          columns[count] = sparsity.columns()[e];
          kept[count++] = strengths[e];
        }
      }
      starts[v + 1] = count;
    }
    return new CouplingGraph(
        new Sparsity(starts, Arrays.copyOf(columns, count)),
        Arrays.copyOf(kept, count),
        partStarts);
  }
}
