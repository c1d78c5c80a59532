package dev.burnish.mesh.readers;

import com.google.common.primitives.Ints;
import dev.burnish.mesh.geometry.Topology;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.repair.ElementList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds, in one pass over the cells, the faces whose corners all lie in one of some vertex sets.
 */
final class SpannedFaces {
  private static final int[] NONE = {};

  /** For each vertex, the sets that hold it, in rising order. */
  private final int[][] setsAt;

  private final List<int[]> sets = new ArrayList<>();
  private final Map<List<Integer>, Boolean> nested = new HashMap<>();

  SpannedFaces(int vertices) {
    setsAt = new int[vertices][];
    Arrays.fill(setsAt, NONE);
  }

  void addSet(IntStream vertices) {
    int[] members = vertices.distinct().toArray();
    for (int vertex : members) {
      setsAt[vertex] = Ints.concat(setsAt[vertex], new int[] {sets.size()});
    }
    sets.add(members);
  }

  /**
   * Returns the faces of each set.
   *
   * @param marks gives a face's mark from its corners and its cell's mark
   */
  List<ElementGroups> find(ElementGroups cells, ToLongBiFunction<int[], Long> marks) {
    List<ElementGroups> found = Stream.generate(ElementGroups::new).limit(sets.size()).toList();
    for (ElementList list : cells.filled()) {
      int[] corners = list.corners();
      int size = list.shape().corners();
      for (int cell = 0; cell < list.count(); cell++) {
        int first = size * cell;
        for (int[] local : Topology.faces(list.shape())) {
          if (setsOf(corners[first + local[0]]).length > 0) {
            int[] face = Arrays.stream(local).map(corner -> corners[first + corner]).toArray();
            for (int set : owners(face)) {
              long mark = marks.applyAsLong(face, list.mark(cell));
              found.get(set).of(Topology.faceShape(face)).add(face, mark);
            }
          }
        }
      }
    }
    return found;
  }

  /**
   * The two sides of a mesh one cell thick span every face, so a set gives way to one inside it.
   */
  private int[] owners(int[] face) {
    int[] spanning = Arrays.stream(setsOf(face[0])).filter(set -> holds(set, face)).toArray();
    return Arrays.stream(spanning)
        .filter(set -> Arrays.stream(spanning).noneMatch(other -> liesInside(other, set)))
        .toArray();
  }

  private boolean liesInside(int inner, int outer) {
    return sets.get(inner).length < sets.get(outer).length
        && nested.computeIfAbsent(List.of(inner, outer), pair -> holds(outer, sets.get(inner)));
  }

  private boolean holds(int set, int[] vertices) {
    return Arrays.stream(vertices).allMatch(v -> Arrays.binarySearch(setsOf(v), set) >= 0);
  }

  // A vertex that does not exist is refused later, with its place.
  private int[] setsOf(int vertex) {
    return vertex >= 0 && vertex < setsAt.length ? setsAt[vertex] : NONE;
  }
}
