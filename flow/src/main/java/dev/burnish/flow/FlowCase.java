package dev.burnish.flow;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Reference;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A flow to be solved for.
 *
 * @param mesh the mesh
 * @param equations the equations
 * @param freestream the freestream, with any angle that the mesh file adds
 * @param boundaries a condition for each boundary of the mesh
 * @param reference what the coefficients refer to
 * @param notes a sentence for each repair of the mesh, to be shown to the user
 */
public record FlowCase(
    Mesh mesh,
    Equations equations,
    Freestream freestream,
    List<CaseBoundary> boundaries,
    Reference reference,
    List<String> notes) {

  /** Returns the names of some of the boundaries, in the mesh's order. */
  public Set<String> boundaryNames(Predicate<CaseBoundary> which) {
    Set<String> names = new LinkedHashSet<>();
    boundaries.stream().filter(which).forEach(boundary -> names.add(boundary.name()));
    return names;
  }
}
