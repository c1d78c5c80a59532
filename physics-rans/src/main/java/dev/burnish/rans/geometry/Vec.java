package dev.burnish.rans.geometry;

import dev.burnish.kernelgen.runtime.Column;

/** A vector in space, for the little geometry that is done outside the kernels. */
public record Vec(double x, double y, double z) {
  /** The origin. */
  public static final Vec ZERO = new Vec(0, 0, 0);

  /** Returns the unit vector along axis 0, 1 or 2. */
  public static Vec axis(int k) {
    return new Vec(k == 0 ? 1 : 0, k == 1 ? 1 : 0, k == 2 ? 1 : 0);
  }

  /** Reads two or three components. */
  public static Vec of(double[] values, int at, int dim) {
    return new Vec(values[at], values[at + 1], dim == 3 ? values[at + 2] : 0);
  }

  /** Reads a record's vector. */
  public static Vec of(Column column, int item) {
    return new Vec(column.get(item, 0), column.get(item, 1), column.get(item, 2));
  }

  /** Writes a record's vector. */
  public void write(Column column, int item) {
    column.set(item, 0, x);
    column.set(item, 1, y);
    column.set(item, 2, z);
  }

  /** Writes a row of a record's square matrix. */
  public void writeRow(Column column, int item, int row, int dim) {
    for (int k = 0; k < dim; k++) {
      column.set(item, row * dim + k, dot(axis(k)));
    }
  }

  /** Writes two or three components. */
  public void write(double[] values, int at, int dim) {
    for (int k = 0; k < dim; k++) {
      values[at + k] = k == 0 ? x : k == 1 ? y : z;
    }
  }

  /** Returns the sum. */
  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y, z - other.z);
  }

  /** Returns a multiple. */
  public Vec times(double factor) {
    return new Vec(factor * x, factor * y, factor * z);
  }

  /** Returns the scalar product. */
  public double dot(Vec other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the vector product. */
  public Vec cross(Vec other) {
    return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the Euclidean norm. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Turns it about a unit axis, by Rodrigues' formula. */
  public Vec turned(Vec axis, double cos, double sin) {
    return times(cos)
        .plus(axis.cross(this).times(sin))
        .plus(axis.times((1 - cos) * axis.dot(this)));
  }
}
