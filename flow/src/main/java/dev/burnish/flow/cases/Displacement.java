package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.settings.Triples;
import dev.burnish.flow.walls.Crossings;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.deform.Deformation;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Motion;
import dev.burnish.rans.geometry.Vec;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A case's {@code displacement}: a move for each vertex of its walls, which the mesh follows. */
public final class Displacement {
  private Displacement() {}

  /** Returns how a case's mesh follows all its walls. */
  public static Deformation deformationOf(FlowCase flowCase) {
    return Deformation.of(
        flowCase.mesh(),
        flowCase.boundaryNames(CaseBoundary::isSolid),
        flowCase.boundaryNames(each -> each.condition() instanceof BoundaryCondition.Symmetry));
  }

  /** Leaves the reference sizes and the moment's centre where they were. */
  public static FlowCase applied(Setting displacement, FlowCase flowCase) {
    Deformation deformation = deformationOf(flowCase);
    int[] vertices = deformation.wallVertices();
    List<Setting> rows = displacement.list();
    if (rows.size() != vertices.length) {
      throw displacement.mismatch(
          "a list of " + vertices.length + " moves, one for each row of sensitivity.csv");
    }
    int dim = flowCase.mesh().dimension();
    double[] moves = new double[flowCase.mesh().coordinates().length];
    for (int row = 0; row < vertices.length; row++) {
      Motion.Triple move = Triples.point(rows.get(row));
      if (dim == 2 && move.z() != 0) {
        throw rows.get(row).refuse("leaves the plane of a 2D mesh");
      }
      double[] xyz = {move.x(), move.y(), move.z()};
      System.arraycopy(xyz, 0, moves, vertices[row] * dim, dim);
    }
    Mesh moved = deformation.moved(moves);
    int tangled = deformation.tangledCells(moved);
    if (tangled > 0) {
      throw displacement.refuse(
          "turns " + tangled + " of the mesh's cells inside out; make it smaller or smoother");
    }
    FlowCase displaced = flowCase.withMesh(moved);
    Optional<Vec> crossing = Crossings.any(Facets.of(displaced, CaseBoundary::isSolid));
    if (crossing.isPresent()) {
      Vec at = crossing.get();
      throw displacement.refuse(
          String.format(
              Locale.ROOT, "makes the walls cross at (%.4g, %.4g, %.4g)", at.x(), at.y(), at.z()));
    }
    return displaced;
  }
}
