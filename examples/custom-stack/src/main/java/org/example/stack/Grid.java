package org.example.stack;

import dev.burnish.spi.Sparsity;
import java.util.stream.IntStream;

/** The pattern of a five-point stencil. */
final class Grid {
  private Grid() {}

  /** Point (i, j) is vertex j × width + i. */
  static Sparsity pattern(int width, int height) {
    IntStream.Builder edges = IntStream.builder();
    for (int v = 0; v < width * height; v++) {
      if (v % width > 0) {
        edges.add(v).add(v - 1);
      }
      if (v >= width) {
        edges.add(v).add(v - width);
      }
    }
    return Sparsity.ofEdges(width * height, edges.build().toArray());
  }
}
