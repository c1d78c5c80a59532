package dev.burnish.mesh.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The sets of vertices that a file calls periodic, two by two, and the boundaries on them. */
public final class PeriodicSides {
  /** The sides that hold each vertex. Side 2k is the partner of side 2k + 1. */
  private final Map<Integer, List<Integer>> sidesAt = new HashMap<>();

  /** For each periodic boundary, those that lie opposite. */
  private final Map<String, Set<String>> opposites = new LinkedHashMap<>();

  private int count;

  /** Takes the vertices of two sides; the second may have none if the file does not tell. */
  public void add(IntStream first, IntStream second) {
    for (IntStream vertices : List.of(first, second)) {
      int side = count++;
      vertices
          .distinct()
          .forEach(v -> sidesAt.computeIfAbsent(v, n -> new ArrayList<>()).add(side));
    }
  }

  /** Takes two boundaries that are partners. */
  public void add(String first, String second) {
    opposites.put(first, Set.of(second));
    opposites.put(second, Set.of(first));
  }

  /** Takes a periodic boundary whose partner the file does not name. */
  public void add(String name) {
    opposites.put(name, Set.of());
  }

  /**
   * Finds the boundaries that lie wholly on the sides, while the vertices have the file's numbers.
   */
  void findBoundaries(Map<String, ElementGroups> boundaries) {
    Map<String, Set<Integer>> sidesOf = new LinkedHashMap<>();
    Map<Integer, Set<String>> namesOn = new HashMap<>();
    boundaries.forEach(
        (name, faces) -> {
          for (int side : sidesUnder(faces)) {
            sidesOf.computeIfAbsent(name, n -> new HashSet<>()).add(side);
            namesOn.computeIfAbsent(side, n -> new HashSet<>()).add(name);
          }
        });
    sidesOf.forEach(
        (name, sides) -> {
          Set<String> opposite = new HashSet<>();
          sides.forEach(side -> opposite.addAll(namesOn.getOrDefault(side ^ 1, Set.of())));
          opposites.put(name, opposite);
        });
  }

  /** Returns those of some boundaries that are periodic, each with a partner that has it alone. */
  Map<String, Optional<String>> among(Set<String> names) {
    Map<String, Optional<String>> kept = new LinkedHashMap<>();
    for (String name : names) {
      if (opposites.containsKey(name)) {
        kept.put(
            name,
            soleOpposite(name, names).filter(other -> soleOpposite(other, names).isPresent()));
      }
    }
    return kept;
  }

  private Optional<String> soleOpposite(String name, Set<String> names) {
    List<String> found =
        opposites.getOrDefault(name, Set.of()).stream().filter(names::contains).toList();
    return found.stream().findAny().filter(other -> found.size() == 1 && !other.equals(name));
  }

  /** Returns none if any face is on none. */
  private Set<Integer> sidesUnder(ElementGroups faces) {
    Set<Integer> sides = new HashSet<>();
    for (ElementList list : faces.filled()) {
      int[] corners = list.corners();
      int size = list.shape().corners();
      for (int first = 0; first < corners.length; first += size) {
        Set<Integer> common = new HashSet<>(sidesAt.getOrDefault(corners[first], List.of()));
        for (int c = first + 1; c < first + size; c++) {
          common.retainAll(sidesAt.getOrDefault(corners[c], List.of()));
        }
        if (common.isEmpty()) {
          return Set.of();
        }
        sides.addAll(common);
      }
    }
    return sides;
  }
}
