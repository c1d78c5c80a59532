package dev.burnish.mesh.repair;

import dev.burnish.mesh.geometry.BoundaryFaces;
import java.util.Iterator;
import java.util.Map;

/** Makes sure that each boundary face of a draft is listed once, and is the face of one cell. */
final class BoundaryRepair {
  private BoundaryRepair() {}

  /**
   * Drops repeated faces and empty boundaries; returns the match of what is left with the cells.
   */
  static BoundaryFaces match(Draft draft) {
    BoundaryFaces matches = new BoundaryFaces(draft.mesh());
    String[] names = new String[matches.count()];
    boolean[] dropped = new boolean[matches.count()];
    int repeated = 0;
    boolean changed = false;
    int face = 0;
    for (Map.Entry<String, ElementGroups> boundary : draft.boundaries.entrySet()) {
      String name = boundary.getKey();
      boolean tentative = draft.tentative.contains(name);
      for (ElementList list : boundary.getValue().filled()) {
        int firstFace = face;
        for (int element = 0; element < list.count(); element++, face++) {
          names[face] = name;
          int twin = matches.earlierTwin(face);
          dropped[face] = twin >= 0 || matches.owners(face) != 1;
          changed |= dropped[face];
          if (dropped[face] && !tentative) {
            if (twin < 0 || !names[twin].equals(name)) {
              String fault = twin < 0 ? unowned(matches, face) : "is also in '" + names[twin] + "'";
              throw draft.error(list, element, "of boundary '" + name + "' " + fault);
            }
            repeated++;
          }
        }
        list.remove(dropped, firstFace);
      }
    }
    draft.note("Dropped", repeated, "repeated boundary face", "repeated boundary faces");
    dropEmpty(draft);
    return changed ? new BoundaryFaces(draft.mesh()) : matches;
  }

  private static String unowned(BoundaryFaces matches, int face) {
    if (matches.owners(face) == 0) {
      return "is not a face of any cell";
    }
    return matches.interior(face)
        ? "lies inside the mesh, between two cells"
        : "has two cells on one side; one is tangled or repeated" + CellRepair.SLIVER_CURE;
  }

  private static void dropEmpty(Draft draft) {
    Iterator<Map.Entry<String, ElementGroups>> boundaries = draft.boundaries.entrySet().iterator();
    while (boundaries.hasNext()) {
      Map.Entry<String, ElementGroups> boundary = boundaries.next();
      if (boundary.getValue().filled().isEmpty()) {
        if (!draft.tentative.contains(boundary.getKey())) {
          draft.notes.add("Dropped boundary '" + boundary.getKey() + "', which has no faces.");
          draft.empty.add(boundary.getKey());
        }
        boundaries.remove();
      }
    }
  }
}
