package dev.burnish.rans.internal;

/**
 * Runs a kernel over one part's edges in batches, and first streams what each batch needs into the
 * cache. Left to the kernel's own gathers, that data arrives a few lines at a time.
 */
final class ReadAhead {
  /** A kernel, on the edges in {@code [from, to)}. */
  @FunctionalInterface
  interface Kernel {
    void run(int from, int to);
  }

  private static final int BATCH = 1024;
  private static final int BATCH_OF_BLOCKS = 128;
  private static final int DOUBLES_A_LINE = 8;

  /** The data of fewer stays in the cache from one pass to the next. */
  private static final int FEWEST_EDGES = 40_000;

  private final Edges edges;
  private final int vertices;

  /** Keeps the JIT from dropping the reads. */
  @SuppressWarnings("UnusedVariable")
  private long seen;

  ReadAhead(Edges edges, int vertices) {
    this.edges = edges;
    this.vertices = vertices;
  }

  /** Takes the arrays that the kernel reads or writes at both ends of an edge. */
  void run(int from, int to, Kernel kernel, double[]... byVertex) {
    if (to - from < FEWEST_EDGES) {
      kernel.run(from, to);
      return;
    }
    // Vertices are numbered level by level, so the edges' far ends advance as a front.
    int front = Math.max(edges.first[from], edges.second[from]);
    for (int start = from; start < to; start += BATCH) {
      int end = Math.min(start + BATCH, to);
      int reached = furthestEnd(front, start, end);
      for (double[] records : byVertex) {
        touch(records, records.length / vertices, front, reached);
      }
      touch(edges.geometry, edges.geometry.length / edges.count, start, end);
      front = reached;
      kernel.run(start, end);
    }
  }

  /**
   * The same for a kernel that writes each edge's four blocks. A front of the matrix outgrows the
   * cache, so these are fetched edge by edge.
   */
  void assemble(Kernel kernel, float[] matrix, int blockSize, double[]... byVertex) {
    int[][] entries = {edges.firstDiagonal, edges.firstRow, edges.secondDiagonal, edges.secondRow};
    for (int start = 0; start < edges.count; start += BATCH_OF_BLOCKS) {
      int end = Math.min(start + BATCH_OF_BLOCKS, edges.count);
      for (int[] entry : entries) {
        touchBlocks(matrix, blockSize * blockSize, entry, start, end);
      }
      for (double[] records : byVertex) {
        touchEnds(records, records.length / vertices, start, end);
      }
      kernel.run(start, end);
    }
  }

  private void touchBlocks(float[] matrix, int size, int[] entries, int from, int to) {
    int bits = 0;
    for (int edge = from; edge < to; edge++) {
      // A complement is another thread's block.
      int at = Math.max(entries[edge], 0) * size;
      bits ^= Float.floatToRawIntBits(matrix[at]);
      bits ^= Float.floatToRawIntBits(matrix[at + size / 2]);
      bits ^= Float.floatToRawIntBits(matrix[at + size - 1]);
    }
    seen ^= bits;
  }

  /** Reads the last number of each end's record. */
  private void touchEnds(double[] records, int size, int from, int to) {
    long bits = 0;
    for (int edge = from; edge < to; edge++) {
      int first = Math.max(edges.first[edge], ~edges.first[edge]);
      int second = Math.max(edges.second[edge], ~edges.second[edge]);
      bits ^= Double.doubleToRawLongBits(records[(first + 1) * size - 1]);
      bits ^= Double.doubleToRawLongBits(records[(second + 1) * size - 1]);
    }
    seen ^= bits;
  }

  private int furthestEnd(int least, int from, int to) {
    int furthest = least;
    for (int edge = from; edge < to; edge++) {
      furthest = Math.max(furthest, edges.second[edge]);
    }
    return furthest;
  }

  private void touch(double[] records, int size, int from, int to) {
    long bits = 0;
    for (int i = from * size; i < to * size; i += DOUBLES_A_LINE) {
      bits ^= Double.doubleToRawLongBits(records[i]);
    }
    seen ^= bits;
  }
}
