package dev.burnish.mesh.refine;

import dev.burnish.mesh.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Sorts sheets into directions that can be refined apart: two on a C-grid, three on hexahedra, and
 * across and along the layers of a hybrid mesh. The last takes all that has no direction.
 */
final class Directions {
  /** Two sheets follow one another if so many lines run through both. Fewer may by chance. */
  private static final int FEWEST_JOINTS = 4;

  /** A family crosses another in at least this share of its quadrilaterals. */
  private static final double CROSSING = 0.05;

  /** The direction of each sheet. */
  final int[] of;

  final int count;

  /** Sheets that follow one another along grid lines. */
  private static final class Family {
    final Map<Integer, Integer> crossings = new HashMap<>();
    int edges;
    int onTriangles;
    int quadrilaterals;

    /** The sum, over its quadrilaterals, of the logarithm of their width over their height. */
    double thinness;

    int direction = -1;

    boolean crosses(Set<Integer> others) {
      int count =
          crossings.entrySet().stream()
              .filter(crossing -> others.contains(crossing.getKey()))
              .mapToInt(Map.Entry::getValue)
              .sum();
      return count > CROSSING * quadrilaterals;
    }
  }

  Directions(Sheets sheets) {
    UnionFind lines = new UnionFind(sheets.count());
    Map<List<Integer>, Integer> joints = new HashMap<>();
    for (int end = 0; end < sheets.onward.length; end++) {
      if (sheets.onward[end] >= 0) {
        int sheet = sheets.sheet(end / 2);
        int next = sheets.sheet(sheets.onward[end] / 2);
        if (joints.merge(List.of(sheet, next), 1, Integer::sum) == FEWEST_JOINTS) {
          lines.join(sheet, next);
        }
      }
    }
    Map<Integer, Family> families = families(sheets, lines);
    int direction = 0;
    List<Integer> open = new ArrayList<>();
    families.forEach(
        (name, family) -> {
          if (family.edges > FEWEST_JOINTS * FEWEST_JOINTS
              && 4 * family.onTriangles < family.edges
              && !family.crosses(Set.of(name))) {
            open.add(name);
          }
        });
    open.sort(
        Comparator.comparing(
            families::get, Comparator.comparingDouble(f -> -f.thinness / f.quadrilaterals)));
    for (; direction < sheets.mesh.dimension() - 1 && !open.isEmpty(); direction++) {
      Set<Integer> taken = new HashSet<>();
      for (int name : open) {
        Family family = Objects.requireNonNull(families.get(name));
        if (!family.crosses(taken)) {
          taken.add(name);
          family.direction = direction;
        }
      }
      open.removeAll(taken);
    }
    count = direction + 1;
    of = new int[sheets.count()];
    for (int sheet = 0; sheet < of.length; sheet++) {
      Family family = families.get(lines.find(sheet));
      of[sheet] = family == null || family.direction < 0 ? direction : family.direction;
    }
  }

  boolean isLast(int sheet) {
    return of[sheet] == count - 1;
  }

  /** Returns those that have a quadrilateral, by their first sheet. */
  private static Map<Integer, Family> families(Sheets sheets, UnionFind lines) {
    Map<Integer, Family> families = new TreeMap<>();
    CellLists.forEachPolygon(
        sheets.mesh.cells(),
        (shape, corners) -> {
          for (int i = 1; shape == Shape.QUADRILATERAL && i < 4; i += 2) {
            int own = sheets.end(corners[0], corners[i]);
            int across = sheets.end(corners[0], corners[4 - i]);
            Family family =
                families.computeIfAbsent(lines.find(sheets.sheet(own / 2)), name -> new Family());
            family.crossings.merge(lines.find(sheets.sheet(across / 2)), 1, Integer::sum);
            family.quadrilaterals++;
            family.thinness +=
                StrictMath.log(sheets.from(across).length() / sheets.from(own).length());
          }
        });
    for (int edge = 0; edge < sheets.edges(); edge++) {
      Family family = families.get(lines.find(sheets.sheet(edge)));
      if (family != null) {
        family.edges++;
        family.onTriangles += sheets.onTriangle.get(edge) ? 1 : 0;
      }
    }
    return families;
  }
}
