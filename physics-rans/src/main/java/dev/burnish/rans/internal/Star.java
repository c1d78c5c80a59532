package dev.burnish.rans.internal;

/**
 * The faces and edges round one vertex at a time, each with three components, of which z is zero in
 * 2D. Set-up runs before the JIT has optimised it, and loops over axes would then be most of its
 * cost.
 */
final class Star {
  /** The area vector of each entry of the vertex's row. */
  double[] areas = new double[0];

  /** The vector from the vertex to each entry's column. */
  double[] edges = new double[0];

  int firstEntry;
  int size;

  private final Grid grid;
  private final int[] starts;
  private final int[] columns;

  Star(Grid grid) {
    this.grid = grid;
    starts = grid.structure.sparsity().rowStarts();
    columns = grid.structure.sparsity().columns();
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
    int dim = grid.dim;
    double[] normals = grid.normals;
    double[] points = grid.coordinates;
    int centre = vertex * dim;
    for (int at = 0, e = firstEntry; at < 3 * size; at += 3, e++) {
      int end = columns[e] * dim;
      areas[at] = normals[e * dim];
      areas[at + 1] = normals[e * dim + 1];
      edges[at] = points[end] - points[centre];
      edges[at + 1] = points[end + 1] - points[centre + 1];
      if (dim == 3) {
        areas[at + 2] = normals[e * dim + 2];
        edges[at + 2] = points[end + 2] - points[centre + 2];
      }
    }
  }
}
