package dev.burnish.mesh.readers;

/**
 * A structured block, whose i varies fastest. A 2D block has one point along k.
 *
 * @param name what messages call it
 * @param first the mesh's number for its first vertex
 * @param sizes its points along i, j and k
 */
record Block(String name, int first, int[] sizes) {
  int points() {
    return sizes[0] * sizes[1] * sizes[2];
  }

  int dimension() {
    return sizes[2] == 1 ? 2 : 3;
  }

  /** Returns the difference in vertex number between neighbours along an axis. */
  int stride(int axis) {
    return axis == 0 ? 1 : sizes[axis - 1] * stride(axis - 1);
  }

  /** Returns the vertex at zero-based indices. */
  int vertex(int[] indices) {
    return first + indices[0] + sizes[0] * (indices[1] + sizes[1] * indices[2]);
  }

  /** Tells whether zero-based indices lie in the block. */
  boolean holds(int[] indices) {
    for (int axis = 0; axis < 3; axis++) {
      if (indices[axis] < 0 || indices[axis] >= sizes[axis]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the zero-based indices of a vertex. */
  int[] indices(int vertex) {
    int local = vertex - first;
    return new int[] {local % sizes[0], local / sizes[0] % sizes[1], local / stride(2)};
  }

  /**
   * Returns the corners of the face that starts at these indices and is normal to an axis; none
   * unless there is one, on a side of the block.
   */
  int[] sideFace(int[] at, int normal) {
    int along = (normal + 1) % dimension();
    int across = dimension() == 2 ? along : (normal + 2) % 3;
    boolean onSide = at[normal] == 0 || at[normal] == sizes[normal] - 1;
    if (!onSide || at[along] == sizes[along] - 1 || at[across] == sizes[across] - 1) {
      return new int[0];
    }
    int origin = vertex(at);
    int next = origin + stride(along);
    return dimension() == 2
        ? new int[] {origin, next}
        : new int[] {origin, next, next + stride(across), origin + stride(across)};
  }

  /** Names a vertex by its one-based indices. */
  String place(int vertex) {
    int[] at = indices(vertex);
    String plane = name + ", i " + (at[0] + 1) + ", j " + (at[1] + 1);
    return dimension() == 2 ? plane : plane + ", k " + (at[2] + 1);
  }
}
