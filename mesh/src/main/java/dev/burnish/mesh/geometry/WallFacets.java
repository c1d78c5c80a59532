package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.Shape;
import java.util.Arrays;
import java.util.List;

/** Wall faces as flat facets: segments in 2D, where z is zero, and triangles in 3D. */
public final class WallFacets {
  private final int stride;
  private final double[] points;

  public WallFacets(Mesh mesh, List<Elements> groups) {
    stride = 3 * mesh.dimension();
    int count = 0;
    for (Elements faces : groups) {
      count += faces.count() * (faces.shape() == Shape.QUADRILATERAL ? 4 : 1);
    }
    points = new double[stride * count];
    int at = 0;
    for (Elements faces : groups) {
      int[] corners = faces.corners();
      if (faces.shape() == Shape.QUADRILATERAL) {
        for (int first = 0; first < corners.length; first += 4) {
          splitQuadrilateral(mesh.coordinates(), corners, first, at);
          at += 4 * stride;
        }
      } else {
        for (int vertex : corners) {
          int dimension = mesh.dimension();
          System.arraycopy(mesh.coordinates(), dimension * vertex, points, at, dimension);
          at += 3;
        }
      }
    }
  }

  public int count() {
    return points.length / stride;
  }

  /** Grows the box at {@code at}, three lower bounds and three upper, to hold a facet. */
  void enclose(int facet, double[] boxes, int at) {
    for (int point = stride * facet; point < stride * (facet + 1); point += 3) {
      for (int axis = 0; axis < 3; axis++) {
        double value = points[point + axis];
        if (value < boxes[at + axis]) {
          boxes[at + axis] = value;
        }
        if (value > boxes[at + 3 + axis]) {
          boxes[at + 3 + axis] = value;
        }
      }
    }
  }

  /** Returns a number that orders facets by their centres along an axis. */
  double position(int facet, int axis) {
    int at = stride * facet + axis;
    return points[at] + points[at + 3] + (stride == 9 ? points[at + 6] : 0);
  }

  /** Returns the squared distance to a facet, or any value from {@code limit} up if it is more. */
  public double squaredDistance(int facet, double x, double y, double z, double limit) {
    int a = stride * facet;
    return stride == 6 ? toSegment(a, a + 3, x, y, z) : toTriangle(a, x, y, z, limit);
  }

  /** Returns the weights of a facet's two or three corners in its point that is nearest to one. */
  public double[] foot(int facet, double x, double y, double z) {
    int a = stride * facet;
    int sides = stride == 6 ? 1 : 3;
    double[] inside = new double[3];
    double[] onSide = new double[3];
    double nearest = Double.POSITIVE_INFINITY;
    for (int side = 0; side < sides; side++) {
      int next = (side + 1) % 3;
      double squared = toSegment(a + 3 * side, a + 3 * next, x, y, z);
      if (squared < nearest) {
        nearest = squared;
        Arrays.fill(onSide, 0);
        onSide[next] = fraction(a + 3 * side, a + 3 * next, x, y, z);
        onSide[side] = 1 - onSide[next];
      }
      if (sides == 3) {
        int opposite = (side + 2) % 3;
        inside[opposite] = turn(a + 3 * side, a + 3 * next, a + 3 * opposite, x, y, z);
      }
    }
    double sum = inside[0] + inside[1] + inside[2];
    return inside[0] > 0 && inside[1] > 0 && inside[2] > 0
        ? new double[] {inside[0] / sum, inside[1] / sum, inside[2] / sum}
        : onSide;
  }

  /** Returns how far along a segment a point's foot is, from 0 to 1. */
  private double fraction(int a, int b, double x, double y, double z) {
    double[] side = from(a, points[b], points[b + 1], points[b + 2]);
    double along = dot(from(a, x, y, z), side);
    return along > 0 ? Math.min(1, along / dot(side, side)) : 0;
  }

  /** Returns (b − a) × (p − a) · (b − a) × (c − a), which is positive on c's side of a and b. */
  private double turn(int a, int b, int c, double x, double y, double z) {
    double[] side = from(a, points[b], points[b + 1], points[b + 2]);
    double[] third = from(a, points[c], points[c + 1], points[c + 2]);
    return dot(cross(side, from(a, x, y, z)), cross(side, third));
  }

  private double[] from(int a, double x, double y, double z) {
    return new double[] {x - points[a], y - points[a + 1], z - points[a + 2]};
  }

  private static double dot(double[] u, double[] v) {
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
  }

  private static double[] cross(double[] u, double[] v) {
    return new double[] {
      u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]
    };
  }

  private void splitQuadrilateral(double[] coordinates, int[] corners, int first, int at) {
    for (int axis = 0; axis < 3; axis++) {
      double p0 = coordinates[3 * corners[first] + axis];
      double p1 = coordinates[3 * corners[first + 1] + axis];
      double p2 = coordinates[3 * corners[first + 2] + axis];
      double p3 = coordinates[3 * corners[first + 3] + axis];
      // Summing by diagonals gives the same bits whichever corner comes first.
      double centre = ((p0 + p2) + (p1 + p3)) / 4;
      for (int side = 0; side < 4; side++) {
        int target = at + stride * side + axis;
        points[target] = coordinates[3 * corners[first + side] + axis];
        points[target + 3] = coordinates[3 * corners[first + (side + 1) % 4] + axis];
        points[target + 6] = centre;
      }
    }
  }

  private double toTriangle(int a, double x, double y, double z, double limit) {
    int b = a + 3;
    int c = a + 6;
    double ux = points[b] - points[a];
    double uy = points[b + 1] - points[a + 1];
    double uz = points[b + 2] - points[a + 2];
    double vx = points[c] - points[a];
    double vy = points[c + 1] - points[a + 1];
    double vz = points[c + 2] - points[a + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double norm = nx * nx + ny * ny + nz * nz;
    double px = x - points[a];
    double py = y - points[a + 1];
    double pz = z - points[a + 2];
    double height = px * nx + py * ny + pz * nz;
    if (height * height > limit * norm) {
      return limit;
    }
    // The barycentric weights of b and c, times the norm, of the point's foot on the plane.
    double mx = py * nz - pz * ny;
    double my = pz * nx - px * nz;
    double mz = px * ny - py * nx;
    double towardsB = -(mx * vx + my * vy + mz * vz);
    double towardsC = mx * ux + my * uy + mz * uz;
    boolean beyondAb = towardsC <= 0;
    boolean beyondAc = towardsB <= 0;
    boolean beyondBc = towardsB + towardsC >= norm;
    if (!beyondAb && !beyondAc && !beyondBc) {
      return height * height / norm;
    }
    double nearest = beyondAb ? toSegment(a, b, x, y, z) : Double.POSITIVE_INFINITY;
    if (beyondAc) {
      nearest = Math.min(nearest, toSegment(a, c, x, y, z));
    }
    return beyondBc ? Math.min(nearest, toSegment(b, c, x, y, z)) : nearest;
  }

  private double toSegment(int a, int b, double x, double y, double z) {
    double ux = points[b] - points[a];
    double uy = points[b + 1] - points[a + 1];
    double uz = points[b + 2] - points[a + 2];
    double px = x - points[a];
    double py = y - points[a + 1];
    double pz = z - points[a + 2];
    double along = px * ux + py * uy + pz * uz;
    if (along > 0) {
      double length = ux * ux + uy * uy + uz * uz;
      double fraction = along >= length ? 1 : along / length;
      px -= fraction * ux;
      py -= fraction * uy;
      pz -= fraction * uz;
    }
    return px * px + py * py + pz * pz;
  }
}
