package dev.burnish.mesh.dual;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The triangles or tetrahedra of a mesh, to be found by their faces and taken one by one. */
final class Simplices {
  private final Shape shape;
  private final int size;
  private final int[] corners;
  private final boolean[] taken;

  /** The cells at each vertex, in rows. */
  private final int[] rowStart;

  private final int[] rows;

  Simplices(Mesh mesh, Shape shape) {
    this.shape = shape;
    size = shape.corners();
    corners = corners(mesh.cells(), shape);
    taken = new boolean[corners.length / size];
    rowStart = new int[mesh.vertices() + 1];
    for (int vertex : corners) {
      rowStart[vertex]++;
    }
    for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
      rowStart[vertex + 1] += rowStart[vertex];
    }
    rows = new int[corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      rows[--rowStart[corners[corner]]] = corner / size;
    }
  }

  /** Returns the corners of all the elements of one shape. */
  static int[] corners(List<Elements> groups, Shape shape) {
    return groups.stream()
        .filter(group -> group.shape() == shape)
        .flatMapToInt(group -> Arrays.stream(group.corners()))
        .toArray();
  }

  /** Returns a cell that has a face and is not taken, other than the one given; or else -1. */
  int freeOn(int[] face, int except) {
    for (int at = rowStart[face[0]]; at < rowStart[face[0] + 1]; at++) {
      int cell = rows[at];
      if (!taken[cell] && cell != except && has(cell, face[1]) && has(cell, face[size - 2])) {
        return cell;
      }
    }
    return -1;
  }

  /** Returns the corner of a cell that is not on one of its faces. */
  int apex(int cell, int[] face) {
    int apex = corners[size * cell];
    for (int i = 1; i < size; i++) {
      apex += corners[size * cell + i] - face[i - 1];
    }
    return apex;
  }

  void take(int... cells) {
    for (int cell : cells) {
      taken[cell] = true;
    }
  }

  /** Returns the cells that were not taken. */
  Elements left() {
    IntStream free = IntStream.range(0, corners.length).filter(corner -> !taken[corner / size]);
    return new Elements(shape, free.map(corner -> corners[corner]).toArray());
  }

  private boolean has(int cell, int vertex) {
    for (int at = size * cell; at < size * (cell + 1); at++) {
      if (corners[at] == vertex) {
        return true;
      }
    }
    return false;
  }
}
