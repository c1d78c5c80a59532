package dev.burnish.linalg;

import java.util.Arrays;

/** A growing list of ints, unboxed. */
final class IntList {
  private static final int LEAST_ROOM = 64;

  private int[] items;
  private int size;

  IntList() {
    this(0);
  }

  /** Takes how many items to make room for at once. */
  IntList(int room) {
    items = new int[Math.max(room, LEAST_ROOM)];
  }

  void clear() {
    size = 0;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + size / 2);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
