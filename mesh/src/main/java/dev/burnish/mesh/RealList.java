package dev.burnish.mesh;

import java.util.Arrays;

/** A growing list of doubles. */
final class RealList {
  private double[] values = new double[0];
  private int size;

  int size() {
    return size;
  }

  /** Makes room for so many more values. */
  void reserve(int more) {
    if (size + more > values.length) {
      values = Arrays.copyOf(values, Math.max(size + more, size + size / 2));
    }
  }

  void add(double value) {
    if (size == values.length) {
      reserve(16);
    }
    values[size++] = value;
  }

  /** Returns the values: the list's own array, until more are added. */
  double[] values() {
    if (values.length != size) {
      values = Arrays.copyOf(values, size);
    }
    return values;
  }
}
