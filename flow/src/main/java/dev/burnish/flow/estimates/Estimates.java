package dev.burnish.flow.estimates;

import dev.burnish.flow.FlowCase;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import java.util.DoubleSummaryStatistics;
import java.util.Set;

/** What can be told of a run before it is made. */
public final class Estimates {
  private Estimates() {}

  /** Returns the bytes of heap that the default stack needs, with its Krylov space full. */
  public static long memory(Mesh mesh, Equations equations) {
    return Footprint.of(mesh, equations).most();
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
