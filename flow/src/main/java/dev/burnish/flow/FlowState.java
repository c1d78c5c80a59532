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
      return Optional.of(
          new FlowState(
              new StoredFlow(
                  StoredFlow.outlineOf(flowCase),
                  unknowns,
                  turbulence,
                  Wind.of(flowCase.freestream(), 0))));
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

  /** Returns whether this flow has the mesh's vertices, and so needs no interpolation onto it. */
  public boolean isOn(Mesh mesh) {
    return stored.isOn(mesh);
  }
}
