package dev.burnish.rans;

import dev.burnish.mesh.Mesh;
import dev.burnish.spi.Processor;
import java.util.Map;

/**
 * What the residual plugin {@code flow} discretises.
 *
 * @param mesh the mesh; on ranks other than 0, only its dimension counts
 * @param equations the equations
 * @param freestream the undisturbed flow
 * @param boundaries a condition for each of the mesh's boundaries, by name
 * @param motion how the grid moves
 * @param steady whether the flow is steady as the grid sees it, or is to be stepped through time
 * @param processor the threads and kernels to compute with, which the caller closes
 */
public record FlowProblem(
    Mesh mesh,
    Equations equations,
    Freestream freestream,
    Map<String, BoundaryCondition> boundaries,
    Motion motion,
    boolean steady,
    Processor processor) {
  /** Describes a steady flow on a grid at rest. */
  public FlowProblem(
      Mesh mesh,
      Equations equations,
      Freestream freestream,
      Map<String, BoundaryCondition> boundaries,
      Processor processor) {
    this(mesh, equations, freestream, boundaries, Motion.NONE, true, processor);
  }
}
