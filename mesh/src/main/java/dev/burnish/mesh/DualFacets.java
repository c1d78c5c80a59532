package dev.burnish.mesh;

import static dev.burnish.mesh.LocalElement.CENTRE;
import static dev.burnish.mesh.LocalElement.FACE_CENTRE;

/**
 * The one walk over the flat facets that bound the median dual. Inside a 3D cell a facet joins an
 * edge's midpoint, a face's centre and the cell's centre; in 2D, the midpoint and the cell's
 * centre.
 */
final class DualFacets {
  private final Mesh mesh;
  private final LocalElement element;

  DualFacets(Mesh mesh) {
    this.mesh = mesh;
    this.element = new LocalElement(mesh.dimension(), mesh.coordinates());
  }

  /** Returns the summed area vector of each edge's facets, from its lower vertex to its upper. */
  double[] edgeNormals(EdgeTable edges) {
    double[] normals = new double[edges.ends().length / 2 * mesh.dimension()];
    for (Elements cells : mesh.cells()) {
      int[][] faces = Topology.faces(cells.shape());
      int[] corners = cells.corners();
      int size = cells.shape().corners();
      boolean solid = mesh.dimension() == 3;
      for (int first = 0; first < corners.length; first += size) {
        element.load(corners, first, size);
        if (solid) {
          addSolid(corners, first, faces, edges, normals);
        } else {
          addPolygon(corners, first, faces, edges, normals);
        }
      }
    }
    return normals;
  }

  /** Writes the area vector of each corner's share of a boundary face, times {@code sign}. */
  void cornerNormals(int[] corners, int first, int size, double sign, double[] normals, int at) {
    element.load(corners, first, size);
    double[] x = element.x;
    double[] y = element.y;
    double[] z = element.z;
    if (size == 2) {
      for (int i = 0; i < 2; i++) {
        normals[at + 2 * i] = sign * y[1] / 2;
        normals[at + 2 * i + 1] = -sign * x[1] / 2;
      }
      return;
    }
    for (int i = 0; i < size; i++) {
      // The share joins the corner, two midpoints and the centre: half the cross of its diagonals.
      int next = (i + 1) % size;
      int previous = (i + size - 1) % size;
      double ux = x[CENTRE] - x[i];
      double uy = y[CENTRE] - y[i];
      double uz = z[CENTRE] - z[i];
      double vx = x[previous] - x[next];
      double vy = y[previous] - y[next];
      double vz = z[previous] - z[next];
      normals[at + 3 * i] = sign * (uy * vz - uz * vy) / 4;
      normals[at + 3 * i + 1] = sign * (uz * vx - ux * vz) / 4;
      normals[at + 3 * i + 2] = sign * (ux * vy - uy * vx) / 4;
    }
  }

  private void addPolygon(int[] corners, int first, int[][] sides, EdgeTable edges, double[] sums) {
    double[] x = element.x;
    double[] y = element.y;
    for (int[] side : sides) {
      int from = corners[first + side[0]];
      int to = corners[first + side[1]];
      int at = 2 * (from < to ? edges.find(from, to) : edges.find(to, from));
      double sign = from < to ? 1 : -1;
      sums[at] += sign * (y[CENTRE] - (y[side[0]] + y[side[1]]) / 2);
      sums[at + 1] -= sign * (x[CENTRE] - (x[side[0]] + x[side[1]]) / 2);
    }
  }

  private void addSolid(int[] corners, int first, int[][] faces, EdgeTable edges, double[] sums) {
    for (int[] face : faces) {
      element.centreFace(face);
      int a = face[face.length - 1];
      for (int b : face) {
        int from = corners[first + a];
        int to = corners[first + b];
        if (from < to) {
          addTriangle(a, b, 0.5, sums, 3 * edges.find(from, to));
        } else {
          addTriangle(a, b, -0.5, sums, 3 * edges.find(to, from));
        }
        a = b;
      }
    }
  }

  private void addTriangle(int a, int b, double weight, double[] sums, int at) {
    double[] x = element.x;
    double[] y = element.y;
    double[] z = element.z;
    double ux = x[CENTRE] - x[FACE_CENTRE];
    double uy = y[CENTRE] - y[FACE_CENTRE];
    double uz = z[CENTRE] - z[FACE_CENTRE];
    double vx = x[FACE_CENTRE] - (x[a] + x[b]) / 2;
    double vy = y[FACE_CENTRE] - (y[a] + y[b]) / 2;
    double vz = z[FACE_CENTRE] - (z[a] + z[b]) / 2;
    sums[at] += weight * (uy * vz - uz * vy);
    sums[at + 1] += weight * (uz * vx - ux * vz);
    sums[at + 2] += weight * (ux * vy - uy * vx);
  }
}
