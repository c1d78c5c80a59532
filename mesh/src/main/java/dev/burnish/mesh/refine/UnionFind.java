package dev.burnish.mesh.refine;

import java.util.stream.IntStream;

/** Sets of numbers that can be joined. */
final class UnionFind {
  private final int[] links;

  UnionFind(int count) {
    links = IntStream.range(0, count).toArray();
  }

  /** Returns the least member of a number's set. */
  int find(int member) {
    int at = member;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }

  void join(int one, int other) {
    int a = find(one);
    int b = find(other);
    links[Math.max(a, b)] = Math.min(a, b);
  }
}
