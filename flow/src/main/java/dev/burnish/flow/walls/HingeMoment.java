package dev.burnish.flow.walls;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Reference;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import java.util.Optional;

/** The moment of the pressure and the friction on an airfoil's flap, about its hinge. */
public final class HingeMoment {
  private HingeMoment() {}

  /**
   * Returns it over the dynamic pressure and the square of the flap's chord, positive where it
   * would lower the trailing edge; none if there is no flap.
   */
  public static Optional<Double> of(FlowCase flowCase, FlowSolution solution) {
    return flowCase.reference().hinge().map(hinge -> about(hinge, flowCase, solution));
  }

  private static double about(Reference.Hinge hinge, FlowCase flowCase, FlowSolution solution) {
    SurfacePoint[] points = new SurfacePoint[flowCase.mesh().vertices()];
    solution.surface().forEach(point -> points[point.vertex()] = point);
    Facets wall = Facets.of(flowCase, CaseBoundary::isSolid);
    Vec pivot = new Vec(hinge.x(), hinge.y(), 0);
    // The flap begins on the line that halves its turn.
    double half = Math.toRadians(hinge.angle()) / 2;
    Vec aft = new Vec(Math.cos(half), -Math.sin(half), 0);
    double area = 0;
    double ofPressure = 0;
    double ofFriction = 0;
    for (int[] face : wall.faces) {
      Vec a = wall.point(face[0]).minus(pivot);
      Vec b = wall.point(face[1]).minus(pivot);
      area += a.cross(b).z();
      if (Math.max(a.dot(aft), b.dot(aft)) > 0) {
        double crossing = a.dot(aft) / (a.dot(aft) - b.dot(aft));
        double from = a.dot(aft) < 0 ? crossing : 0;
        double to = b.dot(aft) < 0 ? crossing : 1;
        double middle = (from + to) / 2;
        Vec step = b.minus(a).times(to - from);
        Vec arm = a.plus(b.minus(a).times(middle));
        Vec tangent = tangent(solution.mesh(), face);
        for (int end = 0; end < 2; end++) {
          SurfacePoint point = points[face[end]];
          double weight = end == 0 ? 1 - middle : middle;
          double shear = point.cfX() * tangent.x() + point.cfY() * tangent.y();
          ofPressure += weight * point.cp() * arm.dot(step);
          ofFriction += weight * shear * arm.cross(step).z();
        }
      }
    }
    // Those moments are counterclockwise if the faces are.
    return -(Math.signum(area) * ofPressure + ofFriction) / (hinge.chord() * hinge.chord());
  }

  /** Friction is along fixed axes, so this takes the mesh where its motion has put it. */
  private static Vec tangent(Mesh moved, int[] face) {
    Vec along =
        Vec.of(moved.coordinates(), 2 * face[1], 2)
            .minus(Vec.of(moved.coordinates(), 2 * face[0], 2));
    return along.times(1 / along.length());
  }
}
