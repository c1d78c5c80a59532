package dev.burnish.flow.design.search;

import java.util.Arrays;

/** Sums of short vectors, in an order that is the same on every machine. */
public final class Sums {
  private Sums() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }

  public static double[] times(double factor, double[] a) {
    return Arrays.stream(a).map(value -> factor * value).toArray();
  }

  static double[] times(double[][] matrix, double[] a) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, a)).toArray();
  }

  /** Adds factor a aᵀ to a matrix. */
  public static void addSquare(double[][] matrix, double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; a[i] != 0 && j < a.length; j++) {
        matrix[i][j] += factor * (a[i] * a[j]);
      }
    }
  }
}
