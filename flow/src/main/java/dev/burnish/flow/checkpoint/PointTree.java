package dev.burnish.flow.checkpoint;

import java.util.Arrays;

/**
 * A k-d tree over points whose last coordinate is weighted anew in each search. The point in the
 * middle of a range of the order splits that range.
 */
final class PointTree {
  private final double[] points;
  private final int width;
  private final int[] order;
  private final byte[] axes;

  /** Takes {@code width} coordinates for each point in turn. */
  PointTree(double[] points, int width) {
    this.points = points;
    this.width = width;
    order = new int[points.length / width];
    Arrays.setAll(order, i -> i);
    axes = new byte[order.length];
    build(0, order.length, new long[order.length]);
  }

  /** The points nearest to a place, nearest first. One thread at a time may use it. */
  final class Nearest {
    final int[] found;
    final double[] squaredDistances;
    private final double[] weights = new double[width];
    private final double[] gaps = new double[width];

    Nearest(int count) {
      found = new int[Math.min(count, order.length)];
      squaredDistances = new double[found.length];
      Arrays.fill(weights, 1);
    }

    void search(double[] place, double lastWeight) {
      weights[width - 1] = lastWeight;
      Arrays.fill(squaredDistances, Double.POSITIVE_INFINITY);
      visit(place, 0, order.length, 0);
    }

    /** Takes the squared distance to the range's box, whose parts by axis are in the gaps. */
    private void visit(double[] place, int from, int to, double toBox) {
      if (from == to || toBox >= squaredDistances[found.length - 1]) {
        return;
      }
      int middle = (from + to) >>> 1;
      offer(order[middle], place);
      int axis = axes[middle];
      double beyond = weights[axis] * (place[axis] - points[order[middle] * width + axis]);
      boolean lower = beyond < 0;
      visit(place, lower ? from : middle + 1, lower ? middle : to, toBox);
      double gap = gaps[axis];
      gaps[axis] = beyond * beyond;
      visit(place, lower ? middle + 1 : from, lower ? to : middle, toBox - gap + gaps[axis]);
      gaps[axis] = gap;
    }

    private void offer(int point, double[] place) {
      double squared = 0;
      for (int k = 0; k < width; k++) {
        double offset = weights[k] * (place[k] - points[point * width + k]);
        squared += offset * offset;
      }
      for (int at = found.length - 1; at >= 0 && squared < squaredDistances[at]; at--) {
        if (at + 1 < found.length) {
          found[at + 1] = found[at];
          squaredDistances[at + 1] = squaredDistances[at];
        }
        found[at] = point;
        squaredDistances[at] = squared;
      }
    }
  }

  private void build(int from, int to, long[] keys) {
    if (to - from < 2) {
      return;
    }
    int axis = widest(from, to);
    // Sorting a float's ordered bits above the point's number needs no boxes and no comparator.
    for (int i = from; i < to; i++) {
      int bits = Float.floatToIntBits((float) points[order[i] * width + axis]);
      keys[i] = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | order[i];
    }
    Arrays.sort(keys, from, to);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i];
    }
    int middle = (from + to) >>> 1;
    axes[middle] = (byte) axis;
    build(from, middle, keys);
    build(middle + 1, to, keys);
  }

  private int widest(int from, int to) {
    int widest = 0;
    double greatest = 0;
    for (int axis = 0; axis < width; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        low = Math.min(low, points[order[i] * width + axis]);
        high = Math.max(high, points[order[i] * width + axis]);
      }
      if (high - low > greatest) {
        widest = axis;
        greatest = high - low;
      }
    }
    return widest;
  }
}
