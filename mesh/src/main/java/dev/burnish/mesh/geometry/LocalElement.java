package dev.burnish.mesh.geometry;

import dev.burnish.mesh.Shape;

/**
 * One cell or face at a time, relative to its first corner, so that round-off scales with its size
 * and not with its distance from the origin. In 2D, z is zero.
 */
public final class LocalElement {
  /** The place in the arrays of the mean of all corners. */
  public static final int CENTRE = Topology.MAX_CORNERS;

  /** The place in the arrays of the mean of the corners last given to {@link #centreFace}. */
  public static final int FACE_CENTRE = CENTRE + 1;

  public final double[] x = new double[FACE_CENTRE + 1];
  public final double[] y = new double[FACE_CENTRE + 1];
  public final double[] z = new double[FACE_CENTRE + 1];

  private final int dimension;
  private final double[] coordinates;
  private int origin;

  public LocalElement(int dimension, double[] coordinates) {
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  public void load(int[] corners, int first, int size) {
    origin = dimension * corners[first];
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int i = 1; i < size; i++) {
      int at = dimension * corners[first + i];
      x[i] = coordinates[at] - coordinates[origin];
      y[i] = coordinates[at + 1] - coordinates[origin + 1];
      z[i] = dimension == 3 ? coordinates[at + 2] - coordinates[origin + 2] : 0;
      sumX += x[i];
      sumY += y[i];
      sumZ += z[i];
    }
    x[CENTRE] = sumX / size;
    y[CENTRE] = sumY / size;
    z[CENTRE] = sumZ / size;
  }

  /** Returns a coordinate of the first corner. */
  public double origin(int axis) {
    return coordinates[origin + axis];
  }

  public void centreFace(int[] face) {
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int corner : face) {
      sumX += x[corner];
      sumY += y[corner];
      sumZ += z[corner];
    }
    x[FACE_CENTRE] = sumX / face.length;
    y[FACE_CENTRE] = sumY / face.length;
    z[FACE_CENTRE] = sumZ / face.length;
  }

  /** Returns the signed volume, or area, of the loaded cell; warped faces count as bilinear. */
  public double volume(Shape shape) {
    if (shape == Shape.TRIANGLE) {
      return turn(0, 1, 2) / 2;
    }
    if (shape == Shape.QUADRILATERAL) {
      return (turn(0, 1, 2) + turn(0, 2, 3)) / 2;
    }
    if (shape == Shape.TETRAHEDRON) {
      return triple(0, 1, 2, 3) / 6;
    }
    double sum = 0;
    for (int[] face : Topology.faces(shape)) {
      double cone = triple(0, face[0], face[1], face[2]);
      if (face.length == 4) {
        cone += triple(0, face[0], face[2], face[3]);
        cone += triple(0, face[1], face[2], face[3]) + triple(0, face[1], face[3], face[0]);
        cone /= 2;
      }
      sum += cone;
    }
    return sum / 6;
  }

  /** Returns (a − o) · (b − o). */
  public double dot(int o, int a, int b) {
    return (x[a] - x[o]) * (x[b] - x[o])
        + (y[a] - y[o]) * (y[b] - y[o])
        + (z[a] - z[o]) * (z[b] - z[o]);
  }

  /** Returns the z component of (a − o) × (b − o). */
  public double turn(int o, int a, int b) {
    return (x[a] - x[o]) * (y[b] - y[o]) - (y[a] - y[o]) * (x[b] - x[o]);
  }

  /** Returns (a − o) × (b − o) · (c − o). */
  public double triple(int o, int a, int b, int c) {
    double ax = x[a] - x[o];
    double ay = y[a] - y[o];
    double az = z[a] - z[o];
    double bx = x[b] - x[o];
    double by = y[b] - y[o];
    double bz = z[b] - z[o];
    return (ay * bz - az * by) * (x[c] - x[o])
        + (az * bx - ax * bz) * (y[c] - y[o])
        + (ax * by - ay * bx) * (z[c] - z[o]);
  }
}
