package dev.burnish.mesh.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A balanced tree of bounding boxes that finds the nearest wall facet. Node n has children 2n and
 * 2n + 1, which halve its range of facets.
 */
public final class BoxTree {
  private static final int LEAF_SIZE = 4;

  private final WallFacets facets;
  private final int[] order;
  private final double[] boxes;

  public BoxTree(WallFacets facets) {
    this.facets = facets;
    int count = facets.count();
    order = IntStream.range(0, count).toArray();
    int leaves = 1;
    while (leaves * LEAF_SIZE < count) {
      leaves *= 2;
    }
    boxes = new double[6 * 2 * leaves];
    build(1, 0, count, new double[count]);
  }

  private void build(int node, int from, int to, double[] keys) {
    int at = 6 * node;
    Arrays.fill(boxes, at, at + 3, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, at + 3, at + 6, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      facets.enclose(order[i], boxes, at);
    }
    if (to - from <= LEAF_SIZE) {
      return;
    }
    int axis = widestSpread(from, to);
    for (int i = from; i < to; i++) {
      keys[i] = facets.position(order[i], axis);
    }
    int middle = (from + to) >>> 1;
    select(keys, from, to - 1, middle);
    build(2 * node, from, middle, keys);
    build(2 * node + 1, middle, to, keys);
  }

  // Centres, not boxes: long thin facets side by side must be parted across their length.
  private int widestSpread(int from, int to) {
    int widest = 0;
    double widestSpread = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double position = facets.position(order[i], axis);
        low = Math.min(low, position);
        high = Math.max(high, position);
      }
      if (high - low > widestSpread) {
        widest = axis;
        widestSpread = high - low;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the facet of the given rank in its place, the lesser ones before. */
  private void select(double[] keys, int first, int last, int rank) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = keys[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(keys, i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private void swap(double[] keys, int i, int j) {
    double key = keys[i];
    keys[i] = keys[j];
    keys[j] = key;
    int facet = order[i];
    order[i] = order[j];
    order[j] = facet;
  }

  /** One thread's queries. Each starts from the facet that was nearest in the one before. */
  public final class Search {
    private int nearest;
    private double best;
    private double x;
    private double y;
    private double z;

    public double distance(double pointX, double pointY, double pointZ) {
      x = pointX;
      y = pointY;
      z = pointZ;
      best = facets.squaredDistance(nearest, x, y, z, Double.POSITIVE_INFINITY);
      visit(1, 0, order.length);
      return Math.sqrt(best);
    }

    /** Names the facets that are within so many times the last distance of the last point. */
    public void forEachWithin(double ratio, IntConsumer taker) {
      collect(1, 0, order.length, ratio * ratio * best, taker);
    }

    /** Returns the facet that was nearest to the last point. */
    public int nearest() {
      return nearest;
    }

    private void collect(int node, int from, int to, double limit, IntConsumer taker) {
      if (toBox(node) >= limit) {
        return;
      }
      if (to - from > LEAF_SIZE) {
        collect(2 * node, from, (from + to) >>> 1, limit, taker);
        collect(2 * node + 1, (from + to) >>> 1, to, limit, taker);
        return;
      }
      for (int i = from; i < to; i++) {
        if (facets.squaredDistance(order[i], x, y, z, 2 * limit) < limit) {
          taker.accept(order[i]);
        }
      }
    }

    private void visit(int node, int from, int to) {
      if (to - from <= LEAF_SIZE) {
        for (int i = from; i < to; i++) {
          double squared = facets.squaredDistance(order[i], x, y, z, best);
          if (squared < best) {
            best = squared;
            nearest = order[i];
          }
        }
        return;
      }
      int middle = (from + to) >>> 1;
      double left = toBox(2 * node);
      double right = toBox(2 * node + 1);
      if (left <= right && left < best) {
        visit(2 * node, from, middle);
      }
      if (right < best) {
        visit(2 * node + 1, middle, to);
      }
      if (left > right && left < best) {
        visit(2 * node, from, middle);
      }
    }

    private double toBox(int node) {
      int at = 6 * node;
      double dx = outside(x, boxes[at], boxes[at + 3]);
      double dy = outside(y, boxes[at + 1], boxes[at + 4]);
      double dz = outside(z, boxes[at + 2], boxes[at + 5]);
      return dx * dx + dy * dy + dz * dz;
    }
  }

  private static double outside(double value, double low, double high) {
    if (value < low) {
      return low - value;
    }
    return value > high ? value - high : 0;
  }
}
