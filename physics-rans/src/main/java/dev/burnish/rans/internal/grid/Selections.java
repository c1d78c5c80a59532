package dev.burnish.rans.internal.grid;

import dev.burnish.spi.Sparsity;

/** Serves a grid that is made of some of another's vertices, as a rank's or a window's is. */
public final class Selections {
  private Selections() {}

  /** Copies some items of an array that holds a given number of them. */
  public static double[] pick(double[] values, int[] items, int count) {
    int width = count == 0 ? 0 : values.length / count;
    double[] picked = new double[items.length * width];
    for (int k = 0; k < items.length; k++) {
      System.arraycopy(values, items[k] * width, picked, k * width, width);
    }
    return picked;
  }

  /** Returns where each thread's part starts, in runs of lines of about equal work. */
  public static int[] slices(Sparsity sparsity, int[] lineStarts, int threads) {
    int[] work = sparsity.rowStarts();
    long all = work[lineStarts[lineStarts.length - 1]];
    int[] starts = new int[threads + 1];
    for (int part = 1, line = 0; part <= threads; part++) {
      while (work[lineStarts[line]] < all * part / threads) {
        line++;
      }
      starts[part] = lineStarts[line];
    }
    return starts;
  }
}
