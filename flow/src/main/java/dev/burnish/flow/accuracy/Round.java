package dev.burnish.flow.accuracy;

import dev.burnish.flow.MeshError;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Quantity;
import java.util.Objects;

/** The answer on one mesh of a refinement. */
public record Round(int vertices, double cl, double clError, double cd, double cdError) {
  public static Round of(Mesh mesh, MeshError error) {
    MeshError.Bar lift = Objects.requireNonNull(error.bars().get(Quantity.CL));
    MeshError.Bar drag = Objects.requireNonNull(error.bars().get(Quantity.CD));
    return new Round(mesh.vertices(), lift.value(), lift.error(), drag.value(), drag.error());
  }
}
