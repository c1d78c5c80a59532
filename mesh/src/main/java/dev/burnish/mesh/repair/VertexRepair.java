package dev.burnish.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks and repairs of a draft's vertices. */
public final class VertexRepair {
  /** The thickness, over the mesh's extent, below which it is a plane. */
  private static final double FLATNESS = 1e-10;

  static final String SURFACE_CURE = "; mesh the volume too, or give it as surface in [mesh]";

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

  /** Makes a mesh of polygons 2D, by dropping the coordinate that does not vary. */
  static void flatten(Draft draft) {
    double[] solid = draft.coordinates;
    double[] spans = new double[3];
    for (int i = 0; i < solid.length; i++) {
      spans[i % 3] = Math.max(spans[i % 3], Math.abs(solid[i] - solid[i % 3]));
    }
    double flat = FLATNESS * Math.max(spans[0], Math.max(spans[1], spans[2]));
    int spare = 2;
    while (spare >= 0 && spans[spare] > flat) {
      spare--;
    }
    if (spare < 0) {
      throw draft.error("this is a curved surface with no volume cells" + SURFACE_CURE);
    }
    double[] plane = new double[solid.length / 3 * 2];
    int count = 0;
    for (int i = 0; i < solid.length; i++) {
      if (i % 3 != spare) {
        plane[count++] = solid[i];
      }
    }
    draft.dimension = 2;
    draft.coordinates = plane;
    draft.notes.add("Ignored the spare " + "xyz".charAt(spare) + " coordinate of a 2D mesh.");
  }

  /** Removes the vertices that no element has, keeping the order of the rest; counts them. */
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
  public static void renumber(Draft draft, int[] renumbered) {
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
