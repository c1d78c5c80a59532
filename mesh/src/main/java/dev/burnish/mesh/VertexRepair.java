package dev.burnish.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks and repairs of a draft's vertices. */
final class VertexRepair {
  private VertexRepair() {}

  /** Refuses an element that names a vertex which does not exist. */
  static void checkNumbers(Draft draft) {
    int count = draft.vertices();
    long first = draft.firstVertexNumber;
    for (ElementList list : allLists(draft)) {
      int[] corners = list.corners();
      for (int i = 0; i < corners.length; i++) {
        if (corners[i] < 0 || corners[i] >= count) {
          String range = first + " to " + (first + count - 1);
          throw draft.error(
              list.mark(i / list.shape().corners()),
              "there is no vertex " + (corners[i] + first) + "; they are numbered " + range);
        }
      }
    }
  }

  /** Removes the vertices that no element has, keeping the order of the rest. */
  static int dropUnused(Draft draft) {
    List<ElementList> lists = allLists(draft);
    int[] renumbered = new int[draft.vertices()];
    for (ElementList list : lists) {
      for (int vertex : list.corners()) {
        renumbered[vertex] = 1;
      }
    }
    int kept = 0;
    for (int vertex = 0; vertex < renumbered.length; vertex++) {
      renumbered[vertex] = renumbered[vertex] == 0 ? -1 : kept++;
    }
    if (kept == renumbered.length) {
      return 0;
    }
    int dimension = draft.dimension;
    double[] coordinates = draft.coordinates;
    for (int vertex = 0; vertex < renumbered.length; vertex++) {
      if (renumbered[vertex] >= 0) {
        int target = dimension * renumbered[vertex];
        System.arraycopy(coordinates, dimension * vertex, coordinates, target, dimension);
      }
    }
    draft.coordinates = Arrays.copyOf(coordinates, dimension * kept);
    renumber(draft, renumbered);
    return renumbered.length - kept;
  }

  /** Replaces every corner of every element by its entry in {@code renumbered}. */
  static void renumber(Draft draft, int[] renumbered) {
    for (ElementList list : allLists(draft)) {
      int[] corners = list.corners();
      for (int i = 0; i < corners.length; i++) {
        corners[i] = renumbered[corners[i]];
      }
    }
  }

  private static List<ElementList> allLists(Draft draft) {
    List<ElementList> lists = new ArrayList<>(draft.cells.filled());
    lists.addAll(draft.faceLists());
    return lists;
  }
}
