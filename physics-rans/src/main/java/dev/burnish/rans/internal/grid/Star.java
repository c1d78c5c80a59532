package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Sparsity;
import java.util.stream.IntStream;

/** The indices with which the kernels of {@code stencils.phys} run on one vertex at a time. */
final class Star {
  final int[] centre;
  final int[] neighbour;
  final int[] entry;

  /** Zeros, for the sums over a vertex. */
  final int[] whole;

  /** The number of entries in the vertex's row. */
  int size;

  private final int[] starts;
  private final int[] columns;

  Star(Sparsity sparsity) {
    starts = sparsity.rowStarts();
    columns = sparsity.columns();
    int most = IntStream.range(0, sparsity.rows()).map(this::sizeOf).max().orElse(0);
    centre = new int[most];
    neighbour = new int[most];
    entry = new int[most];
    whole = new int[most];
  }

  void load(int vertex) {
    size = sizeOf(vertex);
    for (int k = 0; k < size; k++) {
      centre[k] = vertex;
      entry[k] = starts[vertex] + k;
      neighbour[k] = columns[entry[k]];
    }
  }

  private int sizeOf(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }
}
