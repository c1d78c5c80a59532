package dev.burnish.mesh.repair;

import dev.burnish.mesh.geometry.BoundaryFaces;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.spi.BadInputException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Checks that every face of a cell has a cell on its other side, or is on a boundary.
 *
 * <p>A table of all faces would be larger than the mesh. Instead each face adds a hash, whose sign
 * is its orientation, to a sum at its lowest vertex. Matching faces cancel, so only a vertex whose
 * sum is not zero needs a closer look.
 */
final class Closure {
  private static final int[][] WHOLE = {{}, {}, {0, 1}, {0, 1, 2}, {0, 1, 2, 3}};

  private final Draft draft;
  private final long[] sums;

  /** The lowest vertex of the face that was last hashed. */
  private int lowest;

  private record CellFace(ElementList list, int element, int[] face) {}

  private Closure(Draft draft) {
    this.draft = draft;
    sums = new long[draft.vertices()];
  }

  static void check(Draft draft, BoundaryFaces matches) {
    new Closure(draft).check(matches);
  }

  private void check(BoundaryFaces matches) {
    for (ElementList list : draft.cells.filled()) {
      int[][] faces = Topology.faces(list.shape());
      int[] corners = list.corners();
      int size = list.shape().corners();
      for (int first = 0; first < corners.length; first += size) {
        addCell(corners, first, faces);
      }
    }
    int face = 0;
    for (ElementList list : draft.faceLists()) {
      int size = list.shape().corners();
      for (int element = 0; element < list.count(); element++) {
        long hash = hash(list.corners(), size * element, WHOLE[size]);
        sums[lowest] += matches.inward(face++) ? hash : -hash;
      }
    }
    for (int vertex = 0; vertex < sums.length; vertex++) {
      if (sums[vertex] != 0) {
        throw explain(vertex);
      }
    }
  }

  private void addCell(int[] corners, int first, int[][] faces) {
    for (int[] face : faces) {
      long hash = hash(corners, first, face);
      sums[lowest] += hash;
    }
  }

  private long hash(int[] corners, int first, int[] face) {
    int size = face.length;
    int start = 0;
    for (int i = 1; i < size; i++) {
      start = corners[first + face[i]] < corners[first + face[start]] ? i : start;
    }
    lowest = corners[first + face[start]];
    int next = corners[first + face[start + 1 == size ? 0 : start + 1]];
    int previous = corners[first + face[start == 0 ? size - 1 : start - 1]];
    long opposite = size == 4 ? corners[first + face[start ^ 2]] : -1;
    long mixed = mix((long) Math.min(next, previous) << 32 | Math.max(next, previous));
    long hash = mix(mixed + opposite) | 1;
    return (size == 2 ? start == 0 : next < previous) ? hash : -hash;
  }

  private static long mix(long value) {
    long product = (value ^ value >>> 31) * 0x9e3779b97f4a7c15L;
    return product ^ product >>> 29;
  }

  private BadInputException explain(int vertex) {
    Map<Long, CellFace> faces = new LinkedHashMap<>();
    for (ElementList list : draft.cells.filled()) {
      for (int element = 0; element < list.count(); element++) {
        for (int[] face : Topology.faces(list.shape())) {
          long hash = hash(list.corners(), list.shape().corners() * element, face);
          CellFace twin =
              lowest == vertex ? faces.put(hash, new CellFace(list, element, face)) : null;
          if (twin != null) {
            String other = draft.place(twin.list().mark(twin.element()));
            return draft.error(
                list,
                element,
                ("overlaps the cell at " + other + "; one is tangled or repeated")
                    + CellRepair.SLIVER_CURE);
          }
        }
      }
    }
    Set<Long> closed = new HashSet<>();
    for (ElementList list : draft.faceLists()) {
      int size = list.shape().corners();
      for (int element = 0; element < list.count(); element++) {
        long hash = hash(list.corners(), size * element, WHOLE[size]);
        if (lowest == vertex) {
          closed.add(Math.abs(hash));
        }
      }
    }
    return faces.entrySet().stream()
        .filter(face -> !faces.containsKey(-face.getKey()))
        .filter(face -> !closed.contains(Math.abs(face.getKey())))
        .map(face -> hole(face.getValue()))
        .findFirst()
        .orElseGet(
            () ->
                draft.error(
                    "the cells at " + draft.centre(new int[] {vertex}, 0, 1) + " do not close"));
  }

  private BadInputException hole(CellFace open) {
    int[] vertices = open.face().clone();
    int first = open.list().shape().corners() * open.element();
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = open.list().corners()[first + vertices[i]];
    }
    return draft.error(
        open.list().mark(open.element()),
        ("there is a hole in the boundary at " + draft.centre(vertices, 0, vertices.length))
            + (": that face of this " + Topology.name(open.list().shape()))
            + " has no neighbour and is in no boundary");
  }
}
