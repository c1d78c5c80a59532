package dev.burnish.flow.walls;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.VtuWriter.Field;
import dev.burnish.rans.SurfacePoint;
import dev.burnish.rans.geometry.Vec;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/** Measures how much of a body in a free stream lies under reversed flow. */
public final class Separation {
  private Separation() {}

  /**
   * Returns the share of the no-slip walls' area on which the friction points against the wind that
   * meets the wall. A face counts by how far it lies along that wind, so a blunt base counts for
   * nothing. Without a far field there is no one wind, and the share is 0.
   */
  public static double share(FlowCase flowCase, FlowSolution solution) {
    Field velocity =
        solution.fields().stream()
            .filter(field -> field.name().equals("velocity"))
            .findFirst()
            .orElseThrow();
    return share(solution.mesh(), flowCase.boundaries(), solution.surface(), velocity.values());
  }

  static double share(
      Mesh mesh, List<CaseBoundary> boundaries, List<SurfacePoint> surface, double[] velocity) {
    Facets far = Facets.of(mesh, boundaries, boundary -> boundary.type().equals("farfield"));
    if (far.isEmpty()) {
      return 0;
    }
    Vec wind = wind(far, velocity);
    // The gas on a wall moves with it, as on a rotor's blade.
    IntFunction<Vec> meetingAt = vertex -> wind.minus(Vec.of(velocity, 3 * vertex, 3));
    BitSet reversed = new BitSet();
    for (SurfacePoint point : surface) {
      Vec friction = new Vec(point.cfX(), point.cfY(), point.cfZ());
      if (friction.dot(meetingAt.apply(point.vertex())) < 0) {
        reversed.set(point.vertex());
      }
    }
    Facets walls = Facets.of(mesh, boundaries, boundary -> boundary.type().equals("wall"));
    double whole = 0;
    double separated = 0;
    for (int[] face : walls.faces) {
      Vec normal = walls.normal(face);
      for (int vertex : face) {
        Vec meeting = meetingAt.apply(vertex);
        double speed = meeting.length();
        double area = speed > 0 ? normal.cross(meeting).length() / speed / face.length : 0;
        whole += area;
        separated += reversed.get(vertex) ? area : 0;
      }
    }
    return whole > 0 ? separated / whole : 0;
  }

  /** Returns the mean velocity by area, so that the fine faces of a wake do not outweigh it. */
  private static Vec wind(Facets far, double[] velocity) {
    Vec sum = Vec.ZERO;
    double whole = 0;
    for (int[] face : far.faces) {
      double area = far.normal(face).length();
      sum = sum.plus(Vec.of(velocity, 3 * face[0], 3).times(area));
      whole += area;
    }
    return sum.times(1 / whole);
  }
}
