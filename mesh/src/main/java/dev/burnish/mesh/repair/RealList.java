package dev.burnish.mesh.repair;

import java.util.Arrays;

/** A growing list of doubles. */
public final class RealList {
  private double[] values = new double[0];
  private int size;

  int size() {
    return size;
  }

  /** Makes room for so many more values. */
  public void reserve(int more) {
    if (size + more > values.length) {
      values = Arrays.copyOf(values, Math.max(size + more, size + size / 2));
    }
  }

  public void add(double value) {
    if (size == values.length) {
      reserve(16);
    }
    values[size++] = value;
  }

  /** Returns the values: the list's own array, until more are added. */
  public double[] values() {
    if (values.length != size) {
      values = Arrays.copyOf(values, size);
    }
    return values;
  }
}
