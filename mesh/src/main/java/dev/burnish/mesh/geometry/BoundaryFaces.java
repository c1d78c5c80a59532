package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import java.util.Arrays;

/**
 * Matches boundary faces with the cells that have them. Faces are numbered through all boundaries,
 * in the mesh's order.
 */
public final class BoundaryFaces {
  private static final int STRIDE = Topology.MAX_FACE_CORNERS;

  private final int[] corners;
  private final byte[] sizes;
  private final int[] owners;
  private final int[] inwardOwners;
  private final boolean[] onBoundary;
  // Linked lists of the faces whose lowest vertex is the same.
  private final int[] firstAtVertex;
  private final int[] nextAtVertex;

  public BoundaryFaces(Mesh mesh) {
    int count = mesh.boundaries().stream().mapToInt(each -> Selection.count(each.faces())).sum();
    corners = new int[STRIDE * count];
    sizes = new byte[count];
    owners = new int[count];
    inwardOwners = new int[count];
    nextAtVertex = new int[count];
    onBoundary = new boolean[mesh.vertices()];
    firstAtVertex = new int[mesh.vertices()];
    Arrays.fill(firstAtVertex, -1);
    int face = 0;
    for (Boundary boundary : mesh.boundaries()) {
      for (Elements faces : boundary.faces()) {
        int size = faces.shape().corners();
        for (int first = 0; first < faces.corners().length; first += size) {
          add(face++, faces.corners(), first, size);
        }
      }
    }
    for (Elements cells : mesh.cells()) {
      int[][] faces = Topology.faces(cells.shape());
      int[] cellCorners = cells.corners();
      int size = cells.shape().corners();
      for (int first = 0; first < cellCorners.length; first += size) {
        claimFaces(cellCorners, first, faces);
      }
    }
  }

  public int count() {
    return sizes.length;
  }

  /** Returns how many cells have this face: 1 in a sound mesh. */
  public int owners(int face) {
    return owners[face];
  }

  /** Tells whether the face, as it is listed, faces into its cell. */
  public boolean inward(int face) {
    return inwardOwners[face] > 0;
  }

  /** Tells whether the face has one cell on each side. */
  public boolean interior(int face) {
    return owners[face] == 2 && inwardOwners[face] == 1;
  }

  /** Returns an earlier face with the same corners, or -1. */
  public int earlierTwin(int face) {
    for (int other = nextAtVertex[face]; other >= 0; other = nextAtVertex[other]) {
      boolean same = sizes[other] == sizes[face];
      for (int i = 0; same && i < sizes[face]; i++) {
        same = indexOf(other, corners[STRIDE * face + i]) >= 0;
      }
      if (same) {
        return other;
      }
    }
    return -1;
  }

  private void add(int face, int[] source, int first, int size) {
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      int vertex = source[first + i];
      corners[STRIDE * face + i] = vertex;
      onBoundary[vertex] = true;
      lowest = Math.min(lowest, vertex);
    }
    sizes[face] = (byte) size;
    nextAtVertex[face] = firstAtVertex[lowest];
    firstAtVertex[lowest] = face;
  }

  private void claimFaces(int[] cell, int first, int[][] faces) {
    for (int[] local : faces) {
      if (onBoundary[cell[first + local[0]]] && onBoundary[cell[first + local[1]]]) {
        int lowest = Integer.MAX_VALUE;
        for (int corner : local) {
          lowest = Math.min(lowest, cell[first + corner]);
        }
        for (int face = firstAtVertex[lowest]; face >= 0; face = nextAtVertex[face]) {
          claim(face, cell, first, local);
        }
      }
    }
  }

  private void claim(int face, int[] cell, int first, int[] local) {
    int size = local.length;
    int start = sizes[face] == size ? indexOf(face, cell[first + local[0]]) : -1;
    if (start < 0) {
      return;
    }
    boolean along = true;
    boolean against = true;
    for (int i = 1; i < size; i++) {
      int vertex = cell[first + local[i]];
      along &= corners[STRIDE * face + (start + i) % size] == vertex;
      against &= corners[STRIDE * face + (start + size - i) % size] == vertex;
    }
    if (along || against) {
      owners[face]++;
      boolean inward = size == 2 ? start != 0 : against;
      inwardOwners[face] += inward ? 1 : 0;
    }
  }

  private int indexOf(int face, int vertex) {
    for (int i = 0; i < sizes[face]; i++) {
      if (corners[STRIDE * face + i] == vertex) {
        return i;
      }
    }
    return -1;
  }
}
