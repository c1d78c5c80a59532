package dev.burnish.flow.walls;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.geometry.Vec;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Finds how narrow the way is that an opening's gas must take, and so how fast that will be. */
public final class Throat {
  private static final int PLANES = 256;

  private Throat() {}

  /** Returns the least area of an opening, and of the planes that part it from all the others. */
  public static double of(Mesh mesh, List<CaseBoundary> boundaries, String name, boolean revolved) {
    Facets own = Facets.of(mesh, boundaries, each -> each.name().equals(name));
    Facets others =
        Facets.of(
            mesh, boundaries, each -> !each.name().equals(name) && letsGasOut(each.condition()));
    Vec way = others.middle().minus(own.middle());
    double from =
        own.vertices().stream().mapToDouble(v -> own.point(v).dot(way)).max().orElseThrow();
    double to =
        others.vertices().stream().mapToDouble(v -> own.point(v).dot(way)).min().orElse(from);
    if (to <= from) {
      return own.area(revolved);
    }
    MedianDual dual = revolved ? MedianDual.revolved(mesh) : MedianDual.of(mesh);
    IntUnaryOperator planesBefore =
        v ->
            (int)
                Math.max(
                    0,
                    Math.min(
                        PLANES, Math.round(PLANES * (own.point(v).dot(way) - from) / (to - from))));
    // What each plane's area vector has more than the one before.
    Vec[] changes = new Vec[PLANES + 1];
    Arrays.fill(changes, Vec.ZERO);
    for (int e = 0; e < dual.edges().length / 2; e++) {
      int first = planesBefore.applyAsInt(dual.edges()[2 * e]);
      int second = planesBefore.applyAsInt(dual.edges()[2 * e + 1]);
      Vec area = Vec.of(dual.normals(), e * mesh.dimension(), mesh.dimension());
      changes[first] = changes[first].plus(area);
      changes[second] = changes[second].minus(area);
    }
    double least = own.area(revolved);
    Vec section = Vec.ZERO;
    for (int plane = 0; plane < PLANES; plane++) {
      section = section.plus(changes[plane]);
      least = Math.min(least, section.length());
    }
    return least;
  }

  private static boolean letsGasOut(BoundaryCondition condition) {
    return !(condition instanceof BoundaryCondition.Solid
        || condition instanceof BoundaryCondition.Symmetry
        || condition instanceof ActuatorDisk);
  }
}
