package dev.burnish.flow.solve;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Up;

/** A first guess at the lift coefficient that one degree adds, from the walls' planform. */
final class LiftSlope {
  private static final double THIN_AIRFOIL = 2 * Math.PI * Math.PI / 180;
  private static final double FINITE_WING = 0.7;

  /** Linear theory's factor is infinite at Mach 1; real flows stay near this. */
  private static final double LEAST_COMPRESSIBILITY = 0.6;

  private LiftSlope() {}

  static double of(FlowCase flowCase) {
    Mesh outline = StoredFlow.outlineOf(flowCase);
    double mach = flowCase.freestream().mach();
    double beta = Math.max(LEAST_COMPRESSIBILITY, Math.sqrt(Math.abs(1 - mach * mach)));
    // Thickness makes the slope grow faster than Prandtl and Glauert say.
    double slope =
        (mach > 1 || outline.dimension() == 3 ? FINITE_WING : 1)
            * THIN_AIRFOIL
            / (beta * Math.sqrt(beta));
    double planform = planform(outline, flowCase.freestream().up() == Up.Y ? 2 : 1);
    return planform > 0 ? slope * planform / flowCase.reference().area() : slope;
  }

  /** The upper and the lower side each cast the shadow once. */
  private static double planform(Mesh outline, int span) {
    double[] xyz = outline.coordinates();
    double shadows = 0;
    for (Elements faces : outline.boundaries().get(0).faces()) {
      int[] corners = faces.corners();
      int count = faces.shape().corners();
      for (int first = 0; first < corners.length; first += count) {
        if (outline.dimension() == 2) {
          shadows += Math.abs(xyz[2 * corners[first]] - xyz[2 * corners[first + 1]]);
          continue;
        }
        // Half the cross product of the diagonals; a triangle's fourth corner is its third.
        int a = 3 * corners[first];
        int b = 3 * corners[first + 1];
        int c = 3 * corners[first + 2];
        int d = 3 * corners[first + count - 1];
        double cross =
            (xyz[c] - xyz[a]) * (xyz[d + span] - xyz[b + span])
                - (xyz[c + span] - xyz[a + span]) * (xyz[d] - xyz[b]);
        shadows += Math.abs(cross) / 2;
      }
    }
    return shadows / 2;
  }
}
