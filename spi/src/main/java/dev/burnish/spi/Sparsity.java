package dev.burnish.spi;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Which vertices are coupled, in compressed rows, counted from 0. The pattern is symmetric and
 * includes the diagonal; only one that {@link Residual#sparsity} returns may be unsorted, one-sided
 * or without it. Its arrays are shared and never changed, so any thread may read it.
 *
 * @param rowStarts the first entry of each row, then the number of entries
 * @param columns the column of each entry, ascending within a row
 */
@API(status = API.Status.STABLE)
public record Sparsity(int[] rowStarts, int[] columns) {
  /**
   * Returns the pattern of a graph.
   *
   * @param edges two vertices for each edge; repeats and loops do no harm, and the array is not
   *     kept
   */
  public static Sparsity ofEdges(int vertices, int[] edges) {
    if (edges.length % 2 != 0) {
      throw new IllegalArgumentException("each edge needs two vertices");
    }
    int[] starts = new int[vertices + 1];
    for (int vertex : edges) {
      if (vertex < 0 || vertex >= vertices) {
        throw new IllegalArgumentException(
            "an edge has vertex " + vertex + ", and they run from 0 to " + (vertices - 1));
      }
      starts[vertex + 1]++;
    }
    int[] columns = new int[edges.length + vertices];
    int[] next = new int[vertices];
    for (int v = 0; v < vertices; v++) {
      starts[v + 1] += starts[v] + 1;
      columns[starts[v]] = v;
      next[v] = starts[v] + 1;
    }
    for (int end = 0; end < edges.length; end++) {
      columns[next[edges[end]]++] = edges[end ^ 1];
    }
    int kept = 0;
    for (int v = 0; v < vertices; v++) {
      int from = starts[v];
      starts[v] = kept;
      kept = keepDistinct(columns, from, next[v], kept);
    }
    starts[vertices] = kept;
    return new Sparsity(starts, Arrays.copyOf(columns, kept));
  }

  private static int keepDistinct(int[] columns, int from, int to, int into) {
    Arrays.sort(columns, from, to);
    int kept = into;
    for (int k = from; k < to; k++) {
      if (kept == into || columns[k] != columns[kept - 1]) {
        columns[kept++] = columns[k];
      }
    }
    return kept;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rowStarts.length - 1;
  }

  /** Returns the index of an entry, or a negative number if the pattern lacks it. */
  public int find(int row, int column) {
    return Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
  }
}
