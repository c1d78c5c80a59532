package dev.burnish.mesh.readers;

import dev.burnish.mesh.tokens.Limits;
import dev.burnish.mesh.tokens.Numbers;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The nodes of a Gmsh file. Their tags may have gaps and any order; vertices follow the tags. */
final class GmshNodes {
  private static final int INDEX_BITS = 28;
  private static final long MAX_TAG = Long.MAX_VALUE >> INDEX_BITS;

  private final DoubleStream.Builder coordinates = DoubleStream.builder();

  /** Each tag above its position in the file, so that sorting keeps the two together. */
  private long[] tags = new long[0];

  private int count;

  void reserve(int more) {

    tags = Arrays.copyOf(tags, count + more);
  }

  void addTag(long tag, Numbers numbers) {
    if (tag < 0 || tag > MAX_TAG || count == Limits.MAX_ITEMS) {
      throw numbers.error("node tag " + tag + " is out of range");
    }
    if (count == tags.length) {
      tags = Arrays.copyOf(tags, count + count / 2 + 16);
    }
    tags[count] = tag << INDEX_BITS | count;
    count++;
  }

  void readPoint(Numbers numbers) {
    for (int axis = 0; axis < 3; axis++) {
      coordinates.add(numbers.real("a coordinate"));
    }
  }

  /** Returns the coordinates in the order of the tags, after which tags can be looked up. */
  double[] sort(Numbers numbers) {
    Arrays.sort(tags, 0, count);
    double[] inFileOrder = coordinates.build().toArray();
    double[] sorted = new double[inFileOrder.length];
    for (int vertex = 0; vertex < count; vertex++) {
      int position = (int) (tags[vertex] & ((1 << INDEX_BITS) - 1));
      System.arraycopy(inFileOrder, 3 * position, sorted, 3 * vertex, 3);
      tags[vertex] >>= INDEX_BITS;
      if (vertex > 0 && tags[vertex] == tags[vertex - 1]) {
        throw numbers.error("node " + tags[vertex] + " is listed twice above");
      }
    }
    return sorted;
  }

  int vertex(long tag, Numbers numbers) {
    if (tag >= 1 && tag <= count && tags[(int) tag - 1] == tag) {
      return (int) tag - 1;
    }
    int vertex = Arrays.binarySearch(tags, 0, count, tag);
    if (vertex < 0) {
      boolean last = !numbers.source().has(1);
      throw numbers.error("there is no node " + tag + (last ? "; the file is truncated" : ""));
    }
    return vertex;
  }
}
