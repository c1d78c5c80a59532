package dev.burnish.rans;

import dev.burnish.mesh.Mesh;
import dev.burnish.spi.Processor;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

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
 * @param partitions a folder with a file for each rank, where the mesh was cut beforehand
 * @param models those among which the freestream names its turbulence model
 */
@API(status = API.Status.STABLE)
public record FlowProblem(
    Mesh mesh,
    Equations equations,
    Freestream freestream,
    Map<String, BoundaryCondition> boundaries,
    Motion motion,
    boolean steady,
    Processor processor,
    Optional<Path> partitions,
    TurbulenceModels models) {
  /** Describes a flow whose turbulence model is on the module path or class path. */
  public FlowProblem(
      Mesh mesh,
      Equations equations,
      Freestream freestream,
      Map<String, BoundaryCondition> boundaries,
      Motion motion,
      boolean steady,
      Processor processor,
      Optional<Path> partitions) {
    this(
        mesh,
        equations,
        freestream,
        boundaries,
        motion,
        steady,
        processor,
        partitions,
        TurbulenceModels.discover());
  }

  /** Describes a flow whose mesh was not cut beforehand. */
  public FlowProblem(
      Mesh mesh,
      Equations equations,
      Freestream freestream,
      Map<String, BoundaryCondition> boundaries,
      Motion motion,
      boolean steady,
      Processor processor) {
    this(mesh, equations, freestream, boundaries, motion, steady, processor, Optional.empty());
  }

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
