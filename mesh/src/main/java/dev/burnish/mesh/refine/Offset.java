package dev.burnish.mesh.refine;

import dev.burnish.mesh.Mesh;

/** The way from one point to another. In 2D, z is zero. */
record Offset(double x, double y, double z) {
  static final Offset ZERO = new Offset(0, 0, 0);

  static Offset between(Mesh mesh, int from, int to) {
    int dim = mesh.dimension();
    double[] at = mesh.coordinates();
    return new Offset(
        at[dim * to] - at[dim * from],
        at[dim * to + 1] - at[dim * from + 1],
        dim == 3 ? at[3 * to + 2] - at[3 * from + 2] : 0);
  }

  Offset plus(double factor, Offset other) {
    return new Offset(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Offset times(double factor) {
    return ZERO.plus(factor, this);
  }

  double dot(Offset other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Offset cross(Offset other) {
    return new Offset(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double angle(Offset other) {
    return StrictMath.atan2(cross(other).length(), dot(other));
  }

  void addTo(double[] coordinates, int dimension, int vertex) {
    coordinates[dimension * vertex] += x;
    coordinates[dimension * vertex + 1] += y;
    if (dimension == 3) {
      coordinates[3 * vertex + 2] += z;
    }
  }
}
