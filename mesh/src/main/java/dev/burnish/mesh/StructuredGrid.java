package dev.burnish.mesh;

import java.util.List;

/**
 * Turns structured blocks into a draft's cells and faces, merging the points of joined faces and of
 * collapsed edges. The mark of an element is its first vertex.
 */
final class StructuredGrid {
  /** An edge this much shorter than its cell's longest has collapsed. */
  private static final double COLLAPSED = 1e-12;

  /** How far apart joined points may be, as a fraction of the shortest edge that leaves them. */
  private static final double JOIN_TOLERANCE = 0.25;

  private final Draft draft;
  private final List<Block> blocks;
  private final int[] merged;
  private final int[] vertices = new int[Topology.MAX_CORNERS];

  /** Makes the cells of blocks whose coordinates are already in the draft. */
  StructuredGrid(Draft draft, List<Block> blocks) {
    this.draft = draft;
    this.blocks = blocks;
    merged = new int[draft.vertices()];
    for (int vertex = 0; vertex < merged.length; vertex++) {
      merged[vertex] = vertex;
    }
    draft.nameMarks(this::place);
    for (Block block : blocks) {
      addCells(block);
    }
  }

  /** Adds to a boundary the faces between two corners, given as zero-based indices in the block. */
  void addFaces(ElementGroups boundary, Block block, int[] from, int[] to) {
    int[] low = new int[3];
    int[] counts = new int[2];
    int[] strides = new int[2];
    int spanned = 0;
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(from[axis], to[axis]);
      if (from[axis] != to[axis] && spanned++ < 2) {
        counts[spanned - 1] = Math.abs(to[axis] - from[axis]);
        strides[spanned - 1] = block.stride(axis);
      }
    }
    int origin = block.vertex(low);
    if (spanned != block.dimension() - 1) {
      throw draft.error(origin, "the range of a boundary that starts here is not a face");
    }
    ElementList list = boundary.of(spanned == 1 ? Shape.LINE : Shape.QUADRILATERAL);
    for (int row = 0; row < Math.max(1, counts[1]); row++) {
      for (int column = 0; column < counts[0]; column++) {
        setSquare(0, origin + column * strides[0] + row * strides[1], strides[0], strides[1]);
        list.add(vertices, vertices[0]);
      }
    }
  }

  /**
   * Merges the points between two corners with those of another range.
   *
   * @param donorSteps for each axis, how the donor's vertex number changes on a step towards {@code
   *     to}
   */
  void join(Block block, int[] from, int[] to, int donorStart, int[] donorSteps) {
    int[] at = new int[3];
    for (int k = 0; k <= Math.abs(to[2] - from[2]); k++) {
      for (int j = 0; j <= Math.abs(to[1] - from[1]); j++) {
        for (int i = 0; i <= Math.abs(to[0] - from[0]); i++) {
          at[0] = from[0] + (to[0] < from[0] ? -i : i);
          at[1] = from[1] + (to[1] < from[1] ? -j : j);
          at[2] = from[2] + (to[2] < from[2] ? -k : k);
          int donor = donorStart + i * donorSteps[0] + j * donorSteps[1] + k * donorSteps[2];
          joinPoint(block, at, donor);
        }
      }
    }
  }

  /** Renumbers the elements so that merged points are one. */
  void finish() {
    for (int vertex = 0; vertex < merged.length; vertex++) {
      merged[vertex] = root(vertex);
      draft.mergedVertices += merged[vertex] == vertex ? 0 : 1;
    }
    VertexRepair.renumber(draft, merged);
  }

  private void addCells(Block block) {
    int[] sizes = block.sizes();
    boolean solid = block.dimension() == 3;
    ElementList list = draft.cells.of(solid ? Shape.HEXAHEDRON : Shape.QUADRILATERAL);
    int layers = solid ? sizes[2] - 1 : 1;
    int plane = block.stride(2);
    list.reserve((sizes[0] - 1) * (sizes[1] - 1) * layers);
    int firstCell = list.count();
    LocalElement cell = new LocalElement(draft.dimension, draft.coordinates);
    double volume = 0;
    for (int k = 0; k < layers; k++) {
      for (int j = 0; j < sizes[1] - 1; j++) {
        for (int i = 0; i < sizes[0] - 1; i++) {
          int origin = block.first() + i + sizes[0] * j + plane * k;
          setSquare(0, origin, 1, sizes[0]);
          setSquare(4, origin + plane, 1, sizes[0]);
          list.add(vertices, origin);
          boolean outer = i == 0 || j == 0 || i == sizes[0] - 2 || j == sizes[1] - 2;
          if (outer || (solid && (k == 0 || k == layers - 1))) {
            mergeCollapsedEdges(list.shape());
            cell.load(vertices, 0, list.shape().corners());
            volume += cell.volume(list.shape());
          }
        }
      }
    }
    // A left-handed block is as good as a right-handed one, so this is no repair to report.
    if (volume < 0) {
      list.mirrorFrom(firstCell);
    }
  }

  private void setSquare(int at, int origin, int along, int across) {
    vertices[at] = origin;
    vertices[at + 1] = origin + along;
    vertices[at + 2] = origin + along + across;
    vertices[at + 3] = origin + across;
  }

  private void mergeCollapsedEdges(Shape shape) {
    int[] edges = Topology.edges(shape);
    double longest = 0;
    for (int i = 0; i < edges.length; i += 2) {
      longest = Math.max(longest, distance(vertices[edges[i]], vertices[edges[i + 1]]));
    }
    for (int i = 0; i < edges.length; i += 2) {
      if (distance(vertices[edges[i]], vertices[edges[i + 1]]) <= COLLAPSED * longest) {
        merge(vertices[edges[i]], vertices[edges[i + 1]]);
      }
    }
  }

  private void joinPoint(Block block, int[] indices, int donor) {
    int vertex = block.vertex(indices);
    double shortest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < block.dimension(); axis++) {
      int neighbour = vertex + (indices[axis] == 0 ? block.stride(axis) : -block.stride(axis));
      double length = distance(vertex, neighbour);
      if (length > 0 && root(vertex) != root(neighbour)) {
        shortest = Math.min(shortest, length);
      }
    }
    if (distance(vertex, donor) > JOIN_TOLERANCE * shortest) {
      int[] pair = {vertex, donor};
      throw draft.error(
          vertex,
          ("the point at " + draft.centre(pair, 0, 1) + " is joined to " + place(donor))
              + (" at " + draft.centre(pair, 1, 1) + ", which is elsewhere;")
              + " the join is wrong, or periodic, which is not supported");
    }
    merge(vertex, donor);
  }

  private double distance(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < draft.dimension; axis++) {
      double step =
          draft.coordinates[draft.dimension * a + axis]
              - draft.coordinates[draft.dimension * b + axis];
      sum += step * step;
    }
    return Math.sqrt(sum);
  }

  private void merge(int a, int b) {
    int rootA = root(a);
    int rootB = root(b);
    merged[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  private int root(int vertex) {
    int at = vertex;
    while (merged[at] != at) {
      merged[at] = merged[merged[at]];
      at = merged[at];
    }
    return at;
  }

  private String place(long vertex) {
    Block holder = blocks.get(0);
    for (Block block : blocks) {
      holder = block.first() <= vertex ? block : holder;
    }
    return holder.place((int) vertex);
  }
}
