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

  /** Takes the name of a second side for each boundary that is to be cut if it lies inside. */
  public static MeshFile finish(Draft draft, Map<String, String> backs) {
    VertexRepair.checkNumbers(draft);
    draft.periodic.findBoundaries(draft.boundaries);
    int unused = VertexRepair.dropUnused(draft) - draft.mergedVertices;
    draft.note("Dropped", unused, "unused point", "unused points");
    CollapsedElements.reduce(draft);
    List<ElementList> cells = draft.cells.filled();
    if (cells.isEmpty()) {
      throw draft.error("the mesh has no cells");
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
