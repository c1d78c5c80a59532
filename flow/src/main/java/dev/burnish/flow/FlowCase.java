package dev.burnish.flow;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param motion how the grid moves
 * @param timing the time steps; none for a steady flow
 * @param notes a sentence for each repair of the mesh, to be shown to the user
 */
public record FlowCase(
    Mesh mesh,
    Equations equations,
    Freestream freestream,
    List<CaseBoundary> boundaries,
    Reference reference,
    Motion motion,
    Optional<Timing> timing,
    List<String> notes) {
  /** Describes a steady flow on a grid at rest. */
  public FlowCase(
      Mesh mesh,
      Equations equations,
      Freestream freestream,
      List<CaseBoundary> boundaries,
      Reference reference,
      List<String> notes) {
    this(mesh, equations, freestream, boundaries, reference, Motion.NONE, Optional.empty(), notes);
  }

  /** Returns the names of some of the boundaries, in the mesh's order. */
  public Set<String> boundaryNames(Predicate<CaseBoundary> which) {
    Set<String> names = new LinkedHashSet<>();
    boundaries.stream().filter(which).forEach(boundary -> names.add(boundary.name()));
    return names;
  }

  Map<String, BoundaryCondition> conditions() {
    Map<String, BoundaryCondition> conditions = new LinkedHashMap<>();
    boundaries.forEach(boundary -> conditions.put(boundary.name(), boundary.condition()));
    return conditions;
  }
}
