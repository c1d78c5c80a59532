package dev.burnish.rans;

import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.Elements;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.spi.BadInputException;
import java.util.Map;
import java.util.stream.IntStream;

/** What a flow round the x axis asks of its mesh and its conditions. */
public final class Axisymmetry {
  /**
   * A vertex this near to the axis, over the size of its face or mesh, is on it but for round-off.
   */
  private static final double ON_THE_AXIS = 1e-9;

  private Axisymmetry() {}

  /** Throws a {@link BadInputException} if an axisymmetric flow cannot be so. */
  public static void check(
      Mesh mesh, Freestream flow, Motion motion, Map<String, BoundaryCondition> conditions) {
    if (!flow.axisymmetric()) {
      return;
    }
    require(mesh.dimension() == 2, "a 2D mesh");
    require(flow.alpha() == 0, "a wind along the axis, at alpha 0");
    require(motion.equals(Motion.NONE), "a grid at rest");
    double[] xy = mesh.coordinates();
    double widest =
        IntStream.range(0, mesh.vertices()).mapToDouble(v -> xy[2 * v + 1]).max().orElse(0);
    for (Boundary boundary : mesh.boundaries()) {
      BoundaryCondition condition = conditions.get(boundary.name());
      boolean closes =
          condition instanceof BoundaryCondition.Symmetry
              || condition instanceof BoundaryCondition.SlipWall;
      for (Elements faces : boundary.faces()) {
        int[] ends = faces.corners();
        for (int at = 0; at < ends.length; at += 2) {
          Vec a = Vec.of(xy, 2 * ends[at], 2);
          Vec b = Vec.of(xy, 2 * ends[at + 1], 2);
          double tiny = ON_THE_AXIS * b.minus(a).length();
          Vec low = a.y() < b.y() ? a : b;
          if (low.y() < -ON_THE_AXIS * widest) {
            throw refusal(
                "a mesh above the x axis, but \"%s\" reaches (%s, %s)"
                    .formatted(boundary.name(), (float) low.x(), (float) low.y()));
          }
          if (!closes && Math.max(a.y(), b.y()) <= tiny) {
            throw refusal(
                "the type \"symmetry\" on the axis, where \"%s\" lies at x = %s"
                    .formatted(boundary.name(), (float) low.x()));
          }
        }
      }
    }
  }

  private static void require(boolean holds, String need) {
    if (!holds) {
      throw refusal(need);
    }
  }

  private static BadInputException refusal(String need) {
    return new BadInputException("an axisymmetric flow needs " + need);
  }
}
