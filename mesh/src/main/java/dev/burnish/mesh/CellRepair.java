package dev.burnish.mesh;

/** Checks and repairs of a draft's cells, one by one. */
final class CellRepair {
  private CellRepair() {}

  /** Mirrors the cells whose volume is negative. */
  static void orient(Draft draft) {
    LocalElement cell = new LocalElement(draft.dimension, draft.coordinates);
    int mirrored = 0;
    for (ElementList list : draft.cells.filled()) {
      Shape shape = list.shape();
      int[] corners = list.corners();
      int size = shape.corners();
      for (int first = 0; first < corners.length; first += size) {
        cell.load(corners, first, size);
        double volume = cell.volume(shape);
        if (volume == 0) {
          throw draft.error(list, first / size, "has no volume");
        }
        if (volume < 0) {
          Topology.mirror(shape, corners, first);
          mirrored++;
        }
      }
    }
    if (mirrored > 0) {
      draft.notes.add("Reoriented " + mirrored + " cells that were listed inside out.");
    }
  }
}
