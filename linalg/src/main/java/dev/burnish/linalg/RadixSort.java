package dev.burnish.linalg;

/** A sort that is quick before the JIT has optimised it, as the library's of longs is not. */
final class RadixSort {
  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;

  private RadixSort() {}

  /** Returns the indices of keys that are not negative, by ascending key and then index. */
  static int[] order(int[] keys) {
    int[] order = new int[keys.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    for (int shift = 0; shift < Integer.SIZE; shift += BITS) {
      order = byDigit(keys, order, shift);
    }
    return order;
  }

  private static int[] byDigit(int[] keys, int[] order, int shift) {
    int[] next = new int[MASK + 2];
    for (int key : keys) {
      next[(key >> shift & MASK) + 1]++;
    }
    for (int digit = 0; digit < MASK; digit++) {
      next[digit + 1] += next[digit];
    }
    int[] sorted = new int[order.length];
    for (int i : order) {
      sorted[next[keys[i] >> shift & MASK]++] = i;
    }
    return sorted;
  }
}
