package dev.burnish.mesh.repair;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Replaces each element that repeats a vertex by the simpler shapes that fill the same space. */
final class CollapsedElements {
  private static final int[] IN_ORDER = {0, 1, 2, 3};

  private final Draft draft;
  private final List<Double> centres = new ArrayList<>();

  private CollapsedElements(Draft draft) {
    this.draft = draft;
  }

  static void reduce(Draft draft) {
    CollapsedElements reducer = new CollapsedElements(draft);
    int cells = reducer.reduceAll(draft.cells);
    for (ElementGroups faces : draft.boundaries.values()) {
      reducer.reduceAll(faces);
    }
    if (cells > 0) {
      draft.coordinates = Doubles.concat(draft.coordinates, Doubles.toArray(reducer.centres));
      VertexRepair.dropUnused(draft);
      draft.note("Simplified", cells, "collapsed cell", "collapsed cells");
    }
  }

  // New elements are of shapes that come earlier, so the list being walked never grows.
  private int reduceAll(ElementGroups groups) {
    int reduced = 0;
    for (ElementList list : groups.filled()) {
      int size = list.shape().corners();
      int[] corners = list.corners();
      boolean[] collapsed = new boolean[list.count()];
      int before = reduced;
      for (int element = 0; element < collapsed.length; element++) {
        if (repeats(corners, size * element, size)) {
          collapsed[element] = true;
          reduced++;
          replace(
              groups,
              list,
              element,
              Arrays.copyOfRange(corners, size * element, size * (element + 1)));
        }
      }
      if (reduced > before) {
        list.remove(collapsed, 0);
      }
    }
    return reduced;
  }

  private void replace(ElementGroups groups, ElementList list, int element, int[] corners) {
    long mark = list.mark(element);
    if (list.shape() == Shape.QUADRILATERAL) {
      int[] ring = ring(corners, IN_ORDER);
      if (ring.length == 3) {
        groups.of(Shape.TRIANGLE).add(ring, mark);
      }
    }
    List<int[]> triangles = new ArrayList<>();
    List<int[]> quadrilaterals = new ArrayList<>();
    for (int[] face : Topology.faces(list.shape())) {
      int[] ring = ring(corners, face);
      if (repeats(ring, 0, ring.length)) {
        throw draft.error(list, element, "is tangled: opposite corners are the same point");
      }
      if (ring.length > 2) {
        (ring.length == 3 ? triangles : quadrilaterals).add(ring);
      }
    }
    if (triangles.size() + quadrilaterals.size() >= 4) {
      int[] distinct = Arrays.stream(corners).distinct().toArray();
      fill(groups, distinct, triangles, quadrilaterals, mark);
    }
  }

  private void fill(
      ElementGroups groups, int[] distinct, List<int[]> triangles, List<int[]> quads, long mark) {
    if (distinct.length == 4 && quads.isEmpty()) {
      addCone(groups, triangles.get(0), outside(distinct, triangles.get(0)), mark);
    } else if (distinct.length == 5 && quads.size() == 1) {
      addCone(groups, quads.get(0), outside(distinct, quads.get(0)), mark);
    } else if (distinct.length == 6 && quads.size() == 3 && triangles.size() == 2) {
      int[] prism = Arrays.copyOf(triangles.get(0), 6);
      for (int[] side : quads) {
        for (int i = 0; i < 4; i++) {
          int below = Ints.indexOf(triangles.get(0), side[i]);
          if (below >= 0 && !Ints.contains(triangles.get(0), side[(i + 1) % 4])) {
            prism[3 + below] = side[(i + 1) % 4];
          }
        }
      }
      groups.of(Shape.PRISM).add(prism, mark);
    } else {
      // No standard shape has these faces, so each becomes a cone from a new central vertex.
      int centre = addCentre(distinct);
      triangles.forEach(face -> addCone(groups, face, centre, mark));
      quads.forEach(face -> addCone(groups, face, centre, mark));
    }
  }

  private int addCentre(int[] vertices) {
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int vertex : vertices) {
        sum += draft.coordinates[3 * vertex + axis];
      }
      centres.add(sum / vertices.length);
    }
    return draft.vertices() + centres.size() / 3 - 1;
  }

  private static void addCone(ElementGroups groups, int[] outwardFace, int apex, long mark) {
    int size = outwardFace.length;
    int[] cone = new int[size + 1];
    for (int i = 0; i < size; i++) {
      cone[i] = outwardFace[size - 1 - i];
    }
    cone[size] = apex;
    groups.of(size == 3 ? Shape.TETRAHEDRON : Shape.PYRAMID).add(cone, mark);
  }

  /** Returns a face's vertices without those that equal the next. */
  private static int[] ring(int[] corners, int[] face) {
    int[] ring = new int[face.length];
    int size = 0;
    for (int i = 0; i < face.length; i++) {
      if (corners[face[i]] != corners[face[(i + 1) % face.length]]) {
        ring[size++] = corners[face[i]];
      }
    }
    return Arrays.copyOf(ring, size);
  }

  private static int outside(int[] vertices, int[] face) {
    return Arrays.stream(vertices).filter(v -> !Ints.contains(face, v)).findFirst().orElseThrow();
  }

  private static boolean repeats(int[] corners, int first, int size) {
    for (int i = first + 1; i < first + size; i++) {
      for (int j = first; j < i; j++) {
        if (corners[i] == corners[j]) {
          return true;
        }
      }
    }
    return false;
  }
}
