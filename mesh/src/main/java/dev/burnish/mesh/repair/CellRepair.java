package dev.burnish.mesh.repair;

import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Shape;
import dev.burnish.mesh.geometry.LocalElement;
import dev.burnish.mesh.geometry.Topology;

/** Checks and repairs of a draft's cells, one by one. */
final class CellRepair {
  /** Continues a complaint about a cell that is flat or folded over. */
  static final String SLIVER_CURE =
      ". Old versions of Gmsh leave such slivers along curved boundaries:"
          + " mesh again with gmsh -rand 1e-12, or with gmsh -algo meshadapt";

  // Each corner, then its neighbours in the order that gives a sound cell a positive product.
  private static final int[][] QUADRILATERAL_CORNERS = {{0, 1, 3}, {1, 2, 0}, {2, 3, 1}, {3, 0, 2}};
  private static final int[][] PYRAMID_CORNERS = {
    {0, 1, 3, 4}, {1, 2, 0, 4}, {2, 3, 1, 4}, {3, 0, 2, 4}
  };
  private static final int[][] PRISM_CORNERS = {
    {0, 2, 1, 3}, {1, 0, 2, 4}, {2, 1, 0, 5}, {3, 4, 5, 0}, {4, 5, 3, 1}, {5, 3, 4, 2}
  };
  private static final int[][] HEXAHEDRON_CORNERS = {
    {0, 1, 3, 4}, {1, 2, 0, 5}, {2, 3, 1, 6}, {3, 0, 2, 7},
    {4, 7, 5, 0}, {5, 4, 6, 1}, {6, 5, 7, 2}, {7, 6, 4, 3}
  };

  private final Draft draft;
  private final LocalElement cell;
  private int mirrored;
  private boolean concave;

  private CellRepair(Draft draft) {
    this.draft = draft;
    cell = new LocalElement(draft.dimension, draft.coordinates);
  }

  /**
   * Mirrors the cells whose volume is negative, and refuses those that are empty or cross
   * themselves. Returns whether any cell has a concave corner, which alone is no fault.
   */
  static boolean orient(Draft draft) {
    CellRepair repair = new CellRepair(draft);
    for (ElementList list : draft.cells.filled()) {
      int[][] frames = cornerFrames(list.shape());
      for (int element = 0; element < list.count(); element++) {
        repair.orient(list, element, frames);
      }
    }
    draft.note("Reoriented", repair.mirrored, "inverted cell", "inverted cells");
    return repair.concave;
  }

  private void orient(ElementList list, int element, int[][] frames) {
    Shape shape = list.shape();
    int first = shape.corners() * element;
    cell.load(list.corners(), first, shape.corners());
    double volume = cell.volume(shape);
    int inverted = 0;
    for (int[] frame : frames) {
      double product =
          frame.length == 3
              ? cell.turn(frame[0], frame[1], frame[2])
              : cell.triple(frame[0], frame[1], frame[2], frame[3]);
      inverted |= (volume < 0 ? product > 0 : product < 0) ? 1 << frame[0] : 0;
    }
    if (inverted != 0) {
      concave = true;
      // The warped base of a flat pyramid can turn two corners while the cell stays sound.
      if (hasInvertedEdge(shape, inverted) && (shape != Shape.PYRAMID || baseCrossesItself())) {
        throw draft.error(list, element, "is tangled: it crosses itself");
      }
    }
    if (volume == 0 || !Double.isFinite(volume)) {
      String fault = volume == 0 ? "has no volume" + SLIVER_CURE : "is too large to measure";
      throw draft.error(list, element, fault);
    }
    if (volume < 0) {
      Topology.mirror(shape, list.corners(), first);
      mirrored++;
    }
  }

  /** Refuses a mesh whose concave cells leave a vertex with no room round it. */
  static void checkControlVolumes(Draft draft) {
    double[] volumes = MedianDual.of(draft.mesh()).volumes();
    for (ElementList list : draft.cells.filled()) {
      int[] corners = list.corners();
      for (int i = 0; i < corners.length; i++) {
        if (volumes[corners[i]] <= 0) {
          String corner = draft.centre(corners, i, 1);
          throw draft.error(
              list,
              i / list.shape().corners(),
              "is tangled: the volume round its corner at " + corner + " is not positive");
        }
      }
    }
  }

  /** In a bow tie, the triangles on the two sides of either diagonal face opposite ways. */
  private boolean baseCrossesItself() {
    return fold(0, 1, 2, 3) < 0 && fold(1, 2, 3, 0) < 0;
  }

  /** Returns the product of the normals of triangles abc and acd. */
  private double fold(int a, int b, int c, int d) {
    return cell.dot(a, b, c) * cell.dot(a, c, d) - cell.dot(a, b, d) * cell.dot(a, c, c);
  }

  private static boolean hasInvertedEdge(Shape shape, int invertedCorners) {
    int[] edges = Topology.edges(shape);
    for (int i = 0; i < edges.length; i += 2) {
      if ((invertedCorners >> edges[i] & invertedCorners >> edges[i + 1] & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int[][] cornerFrames(Shape shape) {
    return switch (shape) {
      case QUADRILATERAL -> QUADRILATERAL_CORNERS;
      case PYRAMID -> PYRAMID_CORNERS;
      case PRISM -> PRISM_CORNERS;
      case HEXAHEDRON -> HEXAHEDRON_CORNERS;
      case LINE, TRIANGLE, TETRAHEDRON -> new int[0][];
    };
  }
}
