package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Sparsity;

/** The faces and edges round one vertex at a time, each with three components; z is 0 in 2D. */
final class Star {
  /** The area vector of each entry of the vertex's row. */
  double[] areas = new double[0];

  /** The vector from the vertex to each entry's column. */
  double[] edges = new double[0];

  int firstEntry;
  int size;

  private final Cells cells;
  private final double[] normals;
  private final int[] starts;
  private final int[] columns;

  Star(Sparsity sparsity, Cells cells, double[] normals) {
    this.cells = cells;
    this.normals = normals;
    starts = sparsity.rowStarts();
    columns = sparsity.columns();
  }

  double edgeDotArea(int face) {
    int at = 3 * face;
    return edges[at] * areas[at] + edges[at + 1] * areas[at + 1] + edges[at + 2] * areas[at + 2];
  }

  void load(int vertex) {
    firstEntry = starts[vertex];
    size = starts[vertex + 1] - firstEntry;
    if (3 * size > areas.length) {
      areas = new double[3 * size];
      edges = new double[3 * size];
    }
    int dim = cells.dim();
    for (int face = 0; face < size; face++) {
      for (int k = 0; k < dim; k++) {
        areas[3 * face + k] = normals[(firstEntry + face) * dim + k];
        edges[3 * face + k] = cells.along(vertex, columns[firstEntry + face], k);
      }
    }
  }
}
