package dev.burnish.mesh.repair;

import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.tokens.Limits;
import java.util.Arrays;

/** A growing list of elements of one shape, each with a mark that tells where the file has it. */
public final class ElementList {
  private final Shape shape;
  private final int size;
  private int[] corners = new int[0];
  private long[] marks = new long[0];
  private int count;

  ElementList(Shape shape) {
    this.shape = shape;
    this.size = shape.corners();
  }

  public Shape shape() {
    return shape;
  }

  public int count() {
    return count;
  }

  public long mark(int element) {
    return marks[element];
  }

  /** Returns the corners of all elements: the list's own array, until it next changes in size. */
  public int[] corners() {
    if (corners.length != size * count) {
      resize(count);
    }
    return corners;
  }

  /** Makes room for so many more elements. */
  public void reserve(int more) {
    long needed = (long) count + more;
    if (needed > marks.length) {
      long generous = Math.max(needed, count + count / 2L + 16);
      resize((int) Math.min(generous, Limits.MAX_ITEMS + 1L));
    }
  }

  /** Appends the element at the start of {@code vertices}. */
  public void add(int[] vertices, long mark) {
    if (count == marks.length) {
      reserve(1);
    }
    System.arraycopy(vertices, 0, corners, size * count, size);
    marks[count++] = mark;
  }

  /** Appends an element of another list. */
  public void addFrom(ElementList other, int element) {
    reserve(1);
    System.arraycopy(other.corners, size * element, corners, size * count, size);
    marks[count++] = other.marks[element];
  }

  /** Turns inside out every element from the given one on. */
  public void mirrorFrom(int first) {
    for (int element = first; element < count; element++) {
      Topology.mirror(shape, corners, size * element);
    }
  }

  /** Removes the elements whose flag, counted from {@code firstFlag}, is set. */
  void remove(boolean[] flags, int firstFlag) {
    int kept = 0;
    for (int element = 0; element < count; element++) {
      if (!flags[firstFlag + element]) {
        System.arraycopy(corners, size * element, corners, size * kept, size);
        marks[kept++] = marks[element];
      }
    }
    count = kept;
  }

  private void resize(int capacity) {
    corners = Arrays.copyOf(corners, size * capacity);
    marks = Arrays.copyOf(marks, capacity);
  }
}
