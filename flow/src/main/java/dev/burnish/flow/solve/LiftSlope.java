package dev.burnish.flow.solve;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.rans.Up;

/** A first guess at the lift coefficient that one degree adds, from the walls' planform. */
final class LiftSlope {
  private static final double THIN_AIRFOIL = 2 * Math.PI * Math.PI / 180;
  private static final double FINITE_WING = 0.7;

  /** Linear theory's factor is infinite at Mach 1; real flows stay near this. */
  private static final double LEAST_COMPRESSIBILITY = 0.6;

  private LiftSlope() {}

  static double of(FlowCase flowCase) {
    boolean plane = flowCase.mesh().dimension() == 2;
    double mach = flowCase.freestream().mach();
    double beta = Math.max(LEAST_COMPRESSIBILITY, Math.sqrt(Math.abs(1 - mach * mach)));
    // Thickness makes the slope grow faster than Prandtl and Glauert say.
    double slope = (mach > 1 || !plane ? FINITE_WING : 1) * THIN_AIRFOIL / (beta * Math.sqrt(beta));
    double planform =
        planform(
            Facets.of(flowCase, CaseBoundary::isSolid),
            plane || flowCase.freestream().up() == Up.Y);
    return planform > 0 ? slope * planform / flowCase.reference().area() : slope;
  }

  /** The upper and the lower side each cast the shadow once. */
  private static double planform(Facets walls, boolean yUp) {
    double shadows = 0;
    for (int[] face : walls.faces) {
      shadows += Math.abs(yUp ? walls.normal(face).y() : walls.normal(face).z());
    }
    return shadows / 2;
  }
}
