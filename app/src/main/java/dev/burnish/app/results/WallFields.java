package dev.burnish.app.results;

import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.SurfacePoint;
import java.util.List;

/** The friction and y+ of a solution as fields of its mesh, which are zero off no-slip walls. */
public final class WallFields {
  private WallFields() {}

  public static List<Field> of(FlowSolution solution) {
    double[] friction = new double[3 * solution.mesh().vertices()];
    double[] yPlus = new double[solution.mesh().vertices()];
    for (SurfacePoint point : solution.surface()) {
      // Where a wall meets a slip wall, the vertex shows the wall's friction.
      if (point.yPlus() != 0) {
        friction[3 * point.vertex()] = point.cfX();
        friction[3 * point.vertex() + 1] = point.cfY();
        friction[3 * point.vertex() + 2] = point.cfZ();
        yPlus[point.vertex()] = point.yPlus();
      }
    }
    return List.of(new Field("cf", 3, friction), new Field("y_plus", 1, yPlus));
  }
}
