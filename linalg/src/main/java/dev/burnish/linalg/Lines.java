package dev.burnish.linalg;

import dev.burnish.spi.Sparsity;
import java.util.Arrays;

/**
 * Paths along the strongest couplings of a graph. Each grows greedily, both ways, from the most
 * anisotropic free vertex until the couplings become isotropic. A vertex that no path takes is a
 * line of its own.
 *
 * @param starts the first place of each line, then the number of vertices
 * @param vertices the vertices of each line in turn, from its more strongly coupled end
 */
record Lines(int[] starts, int[] vertices) {
  /** A coupling on a line is this many times the weak couplings of both its vertices. */
  private static final float ANISOTROPY = 4;

  /** It is also this share of their strongest, or lines would turn along walls. */
  private static final float SHARE_OF_STRONGEST = 0.1f;

  /** Builds lines, none of which joins vertices of different groups. */
  static Lines build(Sparsity graph, float[] strengths, int[] groups) {
    return new Builder(graph, strengths, groups).build();
  }

  int count() {
    return starts.length - 1;
  }

  private static final class Builder {
    private final Sparsity graph;
    private final float[] strengths;
    private final int[] groups;
    private final float[] strongest;
    private final float[] thresholds;
    private final boolean[] taken;
    private final int[] vertices;
    private int placed;

    /** The bits of one row's strengths, as the JIT has compiled the sorting of ints by now. */
    private int[] row = new int[0];

    Builder(Sparsity graph, float[] strengths, int[] groups) {
      this.graph = graph;
      this.strengths = strengths;
      this.groups = groups;
      strongest = new float[graph.rows()];
      thresholds = new float[graph.rows()];
      taken = new boolean[graph.rows()];
      vertices = new int[graph.rows()];
    }

    Lines build() {
      long[] keys = new long[graph.rows()];
      for (int v = 0; v < keys.length; v++) {
        // Positive floats sort as their bits do. The vertex is the lower half of its key.
        keys[v] = (long) (Integer.MAX_VALUE - Float.floatToIntBits(measure(v))) << Integer.SIZE | v;
      }
      Arrays.sort(keys);
      IntList starts = new IntList();
      starts.add(0);
      for (long key : keys) {
        int seed = (int) key;
        if (!taken[seed]) {
          grow(seed);
          starts.add(placed);
        }
      }
      return new Lines(starts.toArray(), vertices);
    }

    /**
     * Sets a vertex's threshold, and returns its strongest coupling over its weaker half's mean.
     */
    private float measure(int v) {
      int first = graph.rowStarts()[v];
      int size = graph.rowStarts()[v + 1] - first;
      row = row.length < size ? new int[size] : row;
      for (int k = 0; k < size; k++) {
        row[k] = Float.floatToRawIntBits(strengths[first + k]);
      }
      Arrays.sort(row, 0, size);
      int weaker = Math.max(1, (size - 1) / 2);
      float weak = Float.MIN_NORMAL;
      for (int k = 1; k <= weaker && k < size - 1; k++) {
        weak += Float.intBitsToFloat(row[k]) / weaker;
      }
      strongest[v] = Float.intBitsToFloat(row[size - 1]);
      thresholds[v] = Math.max(ANISOTROPY * weak, SHARE_OF_STRONGEST * strongest[v]);
      return strongest[v] / weak;
    }

    private void grow(int seed) {
      int first = placed;
      taken[seed] = true;
      vertices[placed++] = seed;
      extend();
      reverse(first);
      extend();
      if (strongest[vertices[first]] < strongest[vertices[placed - 1]]) {
        reverse(first);
      }
    }

    private void extend() {
      for (int next = follower(); next >= 0; next = follower()) {
        taken[next] = true;
        vertices[placed++] = next;
      }
    }

    private int follower() {
      int tip = vertices[placed - 1];
      int best = -1;
      float bestStrength = thresholds[tip];
      for (int e = graph.rowStarts()[tip]; e < graph.rowStarts()[tip + 1]; e++) {
        int j = graph.columns()[e];
        boolean free = !taken[j] && groups[j] == groups[tip];
        if (free && strengths[e] > bestStrength && strengths[e] > thresholds[j]) {
          best = j;
          bestStrength = strengths[e];
        }
      }
      return best;
    }

    private void reverse(int first) {
      for (int i = first, j = placed - 1; i < j; i++, j--) {
        int kept = vertices[i];
        vertices[i] = vertices[j];
        vertices[j] = kept;
      }
    }
  }
}
