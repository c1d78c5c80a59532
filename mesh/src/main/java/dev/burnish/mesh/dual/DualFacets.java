package dev.burnish.mesh.dual;

import static dev.burnish.mesh.geometry.LocalElement.CENTRE;
import static dev.burnish.mesh.geometry.LocalElement.FACE_CENTRE;
import static dev.burnish.mesh.geometry.Topology.MAX_CORNERS;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.geometry.EdgeTable;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Topology;

/**
 * The one walk over the flat facets that bound the median dual. Inside a 3D cell a facet joins an
 * edge's midpoint, a face's centre and the cell's centre; in 2D, the midpoint and the cell's
 * centre.
 */
public final class DualFacets {
  /** The area vectors of some faces and, unless that array is empty, their moments. */
  public record Sums(double[] normals, double[] moments) {}

  private final Mesh mesh;
  private final LocalElement element;
  private final boolean revolved;

  /** The edge between each two corners of the loaded cell. */
  private final int[] edgeBetween = new int[MAX_CORNERS * MAX_CORNERS];

  public DualFacets(Mesh mesh) {
    this(mesh, false);
  }

  /** Takes whether each facet of a 2D mesh stands for the band that it sweeps about the x axis. */
  public DualFacets(Mesh mesh, boolean revolved) {
    this.revolved = revolved;
    this.mesh = mesh;
    this.element = new LocalElement(mesh.dimension(), mesh.coordinates());
  }

  /** Adds each facet to its edge's face, which points from its lower vertex to its upper. */
  public void addEdgeFacets(EdgeTable edges, Sums sums) {
    for (Elements cells : mesh.cells()) {
      int[][] faces = Topology.faces(cells.shape());
      int[] pairs = Topology.edges(cells.shape());
      int[] corners = cells.corners();
      int size = cells.shape().corners();
      boolean solid = mesh.dimension() == 3;
      for (int first = 0; first < corners.length; first += size) {
        element.load(corners, first, size);
        findEdges(corners, first, pairs, edges);
        if (solid) {
          addSolid(corners, first, faces, sums);
        } else {
          addPolygon(corners, first, faces, sums);
        }
      }
    }
  }

  /** Adds each corner's share of a boundary face, times {@code sign}, to faces from {@code at}. */
  public void addCornerFacets(int[] corners, int first, int size, double sign, Sums sums, int at) {
    element.load(corners, first, size);
    for (int i = 0; i < size; i++) {
      if (size == 2) {
        addSegment(i, i, i == 0 ? sign : -sign, sums, at + i);
      } else {
        addTriangle(i, (i + 1) % size, i, sign, sums, at + i);
        addTriangle(i, (i + size - 1) % size, i, -sign, sums, at + i);
      }
    }
  }

  /** A facet on the axis keeps a trace of its area, and so its direction. */
  public static double girth(double radius) {
    return 2 * Math.PI * Math.max(radius, 1e-60);
  }

  private void findEdges(int[] corners, int first, int[] pairs, EdgeTable edges) {
    for (int i = 0; i < pairs.length; i += 2) {
      int from = corners[first + pairs[i]];
      int to = corners[first + pairs[i + 1]];
      int edge = edges.find(Math.min(from, to), Math.max(from, to));
      edgeBetween[pairs[i] * MAX_CORNERS + pairs[i + 1]] = edge;
      edgeBetween[pairs[i + 1] * MAX_CORNERS + pairs[i]] = edge;
    }
  }

  private void addPolygon(int[] corners, int first, int[][] sides, Sums sums) {
    for (int[] side : sides) {
      double sign = corners[first + side[0]] < corners[first + side[1]] ? 1 : -1;
      addSegment(side[0], side[1], sign, sums, edgeBetween[side[0] * MAX_CORNERS + side[1]]);
    }
  }

  private void addSolid(int[] corners, int first, int[][] faces, Sums sums) {
    for (int[] face : faces) {
      element.centreFace(face);
      int a = face[face.length - 1];
      for (int b : face) {
        double sign = corners[first + a] < corners[first + b] ? 1 : -1;
        addTriangle(a, b, FACE_CENTRE, sign, sums, edgeBetween[a * MAX_CORNERS + b]);
        a = b;
      }
    }
  }

  /** Adds the segment from midway between two corners to the element's centre. */
  private void addSegment(int a, int b, double sign, Sums sums, int face) {
    double[] x = element.x;
    double[] y = element.y;
    double midX = (x[a] + x[b]) / 2;
    double midY = (y[a] + y[b]) / 2;
    double width = revolved ? sign * girth(element.origin(1) + (midY + y[CENTRE]) / 2) : sign;
    double sx = width * (y[CENTRE] - midY);
    double sy = -width * (x[CENTRE] - midX);
    sums.normals[2 * face] += sx;
    sums.normals[2 * face + 1] += sy;
    if (sums.moments.length > 0) {
      double px = element.origin(0) + (midX + x[CENTRE]) / 2;
      double py = element.origin(1) + (midY + y[CENTRE]) / 2;
      sums.moments[3 * face + 2] += px * sy - py * sx;
    }
  }

  /** Adds the triangle of the point midway between two corners, a third point and the centre. */
  private void addTriangle(int a, int b, int third, double sign, Sums sums, int face) {
    double[] x = element.x;
    double[] y = element.y;
    double[] z = element.z;
    double ux = x[CENTRE] - x[third];
    double uy = y[CENTRE] - y[third];
    double uz = z[CENTRE] - z[third];
    double vx = x[third] - (x[a] + x[b]) / 2;
    double vy = y[third] - (y[a] + y[b]) / 2;
    double vz = z[third] - (z[a] + z[b]) / 2;
    double sx = sign / 2 * (uy * vz - uz * vy);
    double sy = sign / 2 * (uz * vx - ux * vz);
    double sz = sign / 2 * (ux * vy - uy * vx);
    sums.normals[3 * face] += sx;
    sums.normals[3 * face + 1] += sy;
    sums.normals[3 * face + 2] += sz;
    if (sums.moments.length > 0) {
      double px = element.origin(0) + x[third] + (ux - vx) / 3;
      double py = element.origin(1) + y[third] + (uy - vy) / 3;
      double pz = element.origin(2) + z[third] + (uz - vz) / 3;
      sums.moments[3 * face] += py * sz - pz * sy;
      sums.moments[3 * face + 1] += pz * sx - px * sz;
      sums.moments[3 * face + 2] += px * sy - py * sx;
    }
  }
}
