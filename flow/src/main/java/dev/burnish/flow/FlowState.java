package dev.burnish.flow;

import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.Wind;
import dev.burnish.flow.su2.Su2Restart;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import dev.burnish.spi.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A flow that a solve can {@linkplain FlowSolver#solveFrom start from}, at another condition or on
 * another mesh. Immutable, so any thread may use it.
 */
@API(status = API.Status.STABLE)
public final class FlowState {

  final StoredFlow stored;

  FlowState(StoredFlow stored) {
    this.stored = stored;
  }

  /**
   * Reads the flow that a case names as its start, if it names one.
   *
   * @throws BadInputException if the file is damaged, or of another dimension than the case
   */
  public static Optional<FlowState> startOf(FlowCase flowCase) {
    if (flowCase.checkpointing().start().isEmpty()) {
      return Optional.empty();
    }
    Path file = flowCase.checkpointing().start().get();
    if (Su2Restart.isOne(file)) {
      double[] unknowns = Su2Restart.read(file, flowCase);
      List<String> turbulence =
          flowCase.equations() == Equations.RANS ? StoredFlow.SA_UNKNOWNS : List.of();
      return Optional.of(of(flowCase, unknowns, turbulence));
    }
    FlowState flow =
        Checkpoint.read(Files.isDirectory(file) ? file.resolve(Checkpoint.FILE) : file).flow();
    int dimension = flow.stored.outline().dimension();
    if (dimension != flowCase.mesh().dimension()) {
      throw new BadInputException(
          "%s: a flow in %sD cannot start a case in %sD"
              .formatted(file, dimension, flowCase.mesh().dimension()));
    }
    return Optional.of(flow);
  }

  /**
   * Makes a flow on a case's mesh and at its freestream, from the {@link #unknowns} and {@link
   * #turbulence} of one on as many vertices. So a flow follows vertices that have moved.
   */
  @API(status = API.Status.EXPERIMENTAL)
  public static FlowState of(FlowCase flowCase, double[] unknowns, List<String> turbulence) {
    Mesh mesh = flowCase.mesh();
    if (unknowns.length != mesh.vertices() * (mesh.dimension() + 2 + turbulence.size())) {
      throw new BadInputException(
          unknowns.length + " unknowns are no flow on " + mesh.vertices() + " vertices");
    }
    return new FlowState(
        new StoredFlow(
            StoredFlow.outlineOf(flowCase),
            unknowns.clone(),
            List.copyOf(turbulence),
            Wind.of(flowCase.freestream(), 0)));
  }

  /** Returns a copy of the unknowns of each vertex in turn. */
  @API(status = API.Status.EXPERIMENTAL)
  public double[] unknowns() {
    return stored.unknowns().clone();
  }

  /** Returns the names of the unknowns that follow a vertex's energy. */
  @API(status = API.Status.EXPERIMENTAL)
  public List<String> turbulence() {
    return stored.turbulence();
  }

  /** Returns whether this flow has the mesh's vertices, and so needs no interpolation onto it. */
  public boolean isOn(Mesh mesh) {
    return stored.isOn(mesh);
  }
}
