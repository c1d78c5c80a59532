package dev.burnish.flow;

import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Reference;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;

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
 * @param targetLift the lift coefficient to find the angle for, from the freestream's as a guess
 * @param checkpointing when the state is saved, and what the run starts from
 * @param partitions a folder that {@link FlowSolver#partition} wrote, which several ranks then use
 * @param notes sentences for the user on how the case and its mesh were read
 */
@API(status = API.Status.STABLE)
public record FlowCase(
    Mesh mesh,
    Equations equations,
    Freestream freestream,
    List<CaseBoundary> boundaries,
    Reference reference,
    Motion motion,
    Optional<Timing> timing,
    OptionalDouble targetLift,
    Checkpointing checkpointing,
    Optional<Path> partitions,
    List<String> notes) {
  /** Describes a steady flow on a grid at rest. */
  public FlowCase(
      Mesh mesh,
      Equations equations,
      Freestream freestream,
      List<CaseBoundary> boundaries,
      Reference reference,
      List<String> notes) {
    this(
        mesh,
        equations,
        freestream,
        boundaries,
        reference,
        Motion.NONE,
        Optional.empty(),
        OptionalDouble.empty(),
        Checkpointing.USUAL,
        Optional.empty(),
        notes);
  }

  /** Returns the same case at another angle of attack, with no target for its lift. */
  public FlowCase withAlpha(double degrees) {
    return new FlowCase(
        mesh,
        equations,
        freestream.withAlpha(degrees),
        boundaries,
        reference,
        motion,
        timing,
        OptionalDouble.empty(),
        checkpointing,
        partitions,
        notes);
  }

  /** Returns the same case on a mesh whose vertices have moved, which no partition holds. */
  @API(status = API.Status.EXPERIMENTAL)
  public FlowCase withMesh(Mesh moved) {
    return new FlowCase(
        moved,
        equations,
        freestream,
        boundaries,
        reference,
        motion,
        timing,
        targetLift,
        checkpointing,
        Optional.empty(),
        notes);
  }

  FlowCase withReference(Reference other) {
    return new FlowCase(
        mesh,
        equations,
        freestream,
        boundaries,
        other,
        motion,
        timing,
        targetLift,
        checkpointing,
        partitions,
        notes);
  }

  /** Returns the names of some of the boundaries, in the mesh's order. */
  public Set<String> boundaryNames(Predicate<CaseBoundary> which) {
    Set<String> names = new LinkedHashSet<>();
    boundaries.stream().filter(which).forEach(boundary -> names.add(boundary.name()));
    return names;
  }
}
