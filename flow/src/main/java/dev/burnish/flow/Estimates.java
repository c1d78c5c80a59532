package dev.burnish.flow;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import java.util.DoubleSummaryStatistics;
import java.util.Set;

/** What can be told of a run before it is made. */
public final class Estimates {
  // Two vectors for each of 100 Krylov vectors; the matrices and factors of all multigrid levels.
  private static final double FIXED_BYTES = 10e6;
  private static final double VECTORS = 225;
  private static final double MATRICES = 7;
  private static final double GEOMETRY_BYTES_PER_EDGE = 250;
  private static final double COLLECTOR_MARGIN = 1.2;

  private Estimates() {}

  /** Returns the bytes of heap that the default stack needs, with its Krylov space full. */
  public static long memory(Mesh mesh, Equations equations) {
    double edges = 0;
    for (Elements cells : mesh.cells()) {
      double edgesPerCell =
          switch (cells.shape()) {
            case LINE, TETRAHEDRON -> 1.2;
            case TRIANGLE -> 1.5;
            case QUADRILATERAL, PYRAMID, PRISM -> 2;
            case HEXAHEDRON -> 3;
          };
      edges += edgesPerCell * cells.count();
    }
    int unknowns = mesh.dimension() + (equations == Equations.RANS ? 3 : 2);
    double vector = (double) Double.BYTES * unknowns * mesh.vertices();
    double matrix = (double) Float.BYTES * unknowns * unknowns * (mesh.vertices() + 2 * edges);
    double live =
        FIXED_BYTES + VECTORS * vector + MATRICES * matrix + GEOMETRY_BYTES_PER_EDGE * edges;
    return (long) (COLLECTOR_MARGIN * live);
  }

  /**
   * Returns the y⁺ of one mesh unit in a viscous flow, from the friction half way along a flat
   * plate that is as long in x as the named walls.
   */
  public static double yPlusPerLength(FlowCase flowCase, Set<String> walls) {
    Mesh mesh = flowCase.mesh();
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    for (Boundary boundary : mesh.boundaries()) {
      for (Elements faces : boundary.faces()) {
        for (int c = 0; walls.contains(boundary.name()) && c < faces.corners().length; c++) {
          x.accept(mesh.coordinates()[faces.corners()[c] * mesh.dimension()]);
        }
      }
    }
    double length =
        x.getMax() > x.getMin() ? x.getMax() - x.getMin() : flowCase.reference().length();
    double reynoldsPerLength = flowCase.freestream().reynoldsPerLength();
    double reynolds = reynoldsPerLength * length / 2;
    double friction =
        flowCase.equations() == Equations.RANS
            ? 0.026 / Math.pow(reynolds, 1.0 / 7)
            : 0.664 / Math.sqrt(reynolds);
    return reynoldsPerLength * Math.sqrt(friction / 2);
  }
}
