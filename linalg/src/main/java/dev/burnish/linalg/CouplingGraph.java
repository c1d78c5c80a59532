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
    // Each group's vertices form a chain, in ascending order.
    int[] firstMember = new int[count];
    int[] nextMember = new int[groups.length];
    Arrays.fill(firstMember, -1);
    for (int v = groups.length - 1; v >= 0; v--) {
      nextMember[v] = firstMember[groups[v]];
      firstMember[groups[v]] = v;
    }
    SummedRows rows = new SummedRows(count, strengths.length + count);
    for (int group = 0; group < count; group++) {
      rows.add(group, 0);
      for (int v = firstMember[group]; v >= 0; v = nextMember[v]) {
        addCouplings(v, groups, rows);
      }
      rows.endRow();
    }
    return new CouplingGraph(rows.sparsity(), rows.sums(), starts);
  }

  private void addCouplings(int v, int[] groups, SummedRows rows) {
    int[] columns = sparsity.columns();
    int end = sparsity.rowStarts()[v + 1];
    for (int e = sparsity.rowStarts()[v]; e < end; e++) {
      if (groups[columns[e]] != groups[v]) {
        rows.add(groups[columns[e]], strengths[e]);
      }
    }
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
