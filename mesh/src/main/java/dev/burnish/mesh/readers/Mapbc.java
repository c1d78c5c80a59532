package dev.burnish.mesh.readers;

import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.ElementGroups;
import dev.burnish.mesh.tokens.Sidecar;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads a {@code .mapbc} file: a count, then rows of surface tag, condition and optional name. */
final class Mapbc {
  private Mapbc() {}

  /** Makes the boundaries in the draft, and returns the faces of each surface tag. */
  static Map<Integer, ElementGroups> read(Path path, Draft draft) {
    List<Sidecar.Row> rows = Sidecar.read(path);
    int count = rows.get(0).integer(0, "the number of surfaces");
    if (count < 0 || count >= rows.size()) {
      throw rows.get(0)
          .error(count + " surfaces are claimed, but " + (rows.size() - 1) + " follow");
    }
    List<Sidecar.Row> surfaces = rows.subList(1, count + 1);
    // Surfaces of one name form one boundary, unless their conditions differ.
    Map<String, Integer> conditions = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    for (Sidecar.Row row : surfaces) {
      int condition = condition(row);
      Integer earlier = conditions.putIfAbsent(name(row), condition);
      if (earlier != null && earlier != condition) {
        ambiguous.add(name(row));
      }
    }
    Map<Integer, ElementGroups> byTag = new LinkedHashMap<>();
    for (Sidecar.Row row : surfaces) {
      int tag = row.integer(0, "a surface tag");
      String name = ambiguous.contains(name(row)) ? name(row) + "_" + tag : name(row);
      if (byTag.put(tag, draft.boundary(name, Fun3dConditions.ofNumber(condition(row)))) != null) {
        throw row.error("surface " + tag + " is listed twice");
      }
      if (Fun3dConditions.isPeriodic(condition(row))) {
        draft.periodic.add(name);
      }
    }
    return byTag;
  }

  private static int condition(Sidecar.Row row) {
    return row.integer(1, "a boundary condition number");
  }

  private static String name(Sidecar.Row row) {
    if (row.words().size() > 2 && !row.words().get(2).isEmpty()) {
      return row.words().get(2);
    }
    BoundaryKind kind = Fun3dConditions.ofNumber(condition(row));
    return kind == null
        ? "surface_" + row.integer(0, "a surface tag")
        : kind.name().toLowerCase(Locale.ROOT);
  }
}
