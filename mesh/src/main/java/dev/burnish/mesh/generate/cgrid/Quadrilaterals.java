package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.generate.curves.Point;
import java.util.Optional;

/** Checks and splits counterclockwise quadrilaterals. */
public final class Quadrilaterals {
  /**
   * By how much the cosines at the ends of the second diagonal must be lower for it to be cut. Near
   * rectangles all keep their first diagonal, so that the pattern is regular in the boundary layer.
   */
  private static final double CLEAR_SKEW = 0.3;

  private final double[] coordinates;
  private final int[] corners;

  public Quadrilaterals(double[] coordinates, int[] corners) {
    this.coordinates = coordinates;
    this.corners = corners;
  }

  /** Returns a corner of the first cell that is not strictly convex. */
  public Optional<Point> firstTangle() {
    for (int start = 0; start < corners.length; start += 4) {
      for (int k = 0; k < 4; k++) {
        if (!turnsLeft(corners[start + k], corner(start, k + 1), corner(start, k + 2))) {
          return Optional.of(point(corner(start, k + 1)));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the corners of two triangles for each cell. */
  public int[] triangles() {
    int[] triangles = new int[corners.length / 4 * 6];
    int next = 0;
    for (int start = 0; start < corners.length; start += 4) {
      double skew = cosine(start, 0) + cosine(start, 2) - cosine(start, 1) - cosine(start, 3);
      int first = skew > 2 * CLEAR_SKEW ? 1 : 0;
      for (int k = 0; k < 3; k++) {
        triangles[next + k] = corner(start, first + k);
        triangles[next + 3 + k] = corner(start, first + 2 + k);
      }
      next += 6;
    }
    return triangles;
  }

  private boolean turnsLeft(int a, int b, int c) {
    double[] p = coordinates;
    return (p[2 * b] - p[2 * a]) * (p[2 * c + 1] - p[2 * b + 1])
        > (p[2 * b + 1] - p[2 * a + 1]) * (p[2 * c] - p[2 * b]);
  }

  private double cosine(int start, int k) {
    Point here = point(corner(start, k));
    Point forward = point(corner(start, k + 1)).minus(here);
    Point backward = point(corner(start, k + 3)).minus(here);
    return forward.dot(backward) / (forward.length() * backward.length());
  }

  private int corner(int start, int k) {
    return corners[start + k % 4];
  }

  private Point point(int vertex) {
    return new Point(coordinates[2 * vertex], coordinates[2 * vertex + 1]);
  }
}
