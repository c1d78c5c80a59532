package dev.burnish.mesh.repair;

import dev.burnish.mesh.MeshFile;
import java.util.List;
import java.util.Map;

/** Turns a draft into a sound mesh: mends what has one meaning, and refuses the rest. */
public final class Repair {
  private Repair() {}

  public static MeshFile finish(Draft draft) {
    return finish(draft, Map.of());
  }

  /** Does the same for a mesh of a volume. Of any other, it only checks the vertices' numbers. */
  public static MeshFile finishSurface(Draft draft) {
    if (draft.cells.filled().stream().anyMatch(list -> list.shape().dimension() == 3)) {
      return finish(draft);
    }
    VertexRepair.checkNumbers(draft);
    return draft.toFile();
  }

  /** Takes the name of a second side for each boundary that is to be cut if it lies inside. */
  public static MeshFile finish(Draft draft, Map<String, String> backs) {
    VertexRepair.checkNumbers(draft);
    draft.periodic.findBoundaries(draft.boundaries);
    int unused = VertexRepair.dropUnused(draft) - draft.mergedVertices;
    draft.note("Dropped", unused, "unused point", "unused points");
    CollapsedElements.reduce(draft);
    List<ElementList> cells = draft.cells.filled();
    if (cells.isEmpty()) {
      throw draft.error(
          draft.dimension == 3 && !draft.faceLists().isEmpty()
              ? "this is a surface with no volume cells" + VertexRepair.SURFACE_CURE
              : "the mesh has no cells");
    }
    if (cells.get(0).shape().dimension() < draft.dimension) {
      VertexRepair.flatten(draft);
    }
    boolean concave = CellRepair.orient(draft);
    Cuts cuts = new Cuts(draft, backs);
    Closure.check(draft, BoundaryRepair.match(draft));
    if (concave) {
      CellRepair.checkControlVolumes(draft);
    }
    return cuts.appliedTo(draft.toFile());
  }
}
