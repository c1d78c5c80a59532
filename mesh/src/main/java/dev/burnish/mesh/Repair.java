package dev.burnish.mesh;

/** Turns a draft into a sound mesh: mends what has one meaning, and refuses the rest. */
final class Repair {
  private Repair() {}

  static MeshFile finish(Draft draft) {
    if (draft.cells.filled().isEmpty()) {
      throw draft.error("the mesh has no cells");
    }
    VertexRepair.checkNumbers(draft);
    VertexRepair.dropUnused(draft);
    CellRepair.orient(draft);
    return draft.toFile();
  }
}
