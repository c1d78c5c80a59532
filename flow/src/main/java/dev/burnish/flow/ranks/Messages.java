package dev.burnish.flow.ranks;

import dev.burnish.core.Snapshot;
import dev.burnish.flow.Checkpoint;
import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.flow.checkpoint.StoredSolve;
import dev.burnish.flow.checkpoint.Wind;
import dev.burnish.mesh.Mesh;
import java.util.List;
import java.util.Map;

/** Cases, flows and checkpoints as the other ranks know them: without a vertex. */
final class Messages {
  private Messages() {}

  static FlowCase of(FlowCase whole) {
    return new FlowCase(
        emptyMesh(whole.mesh().dimension()),
        whole.equations(),
        whole.freestream(),
        whole.boundaries(),
        whole.reference(),
        whole.motion(),
        whole.timing(),
        whole.targetLift(),
        Checkpointing.USUAL,
        whole.partitions(),
        List.of());
  }

  static double[] of(StoredFlow flow) {
    Wind wind = flow.wind();
    return new double[] {
      flow.outline().dimension(),
      wind.mach(),
      wind.alpha(),
      wind.sideslip(),
      wind.pitch(),
      wind.reynolds(),
      wind.gamma()
    };
  }

  static List<?> of(StoredSolve checkpoint) {
    return List.of(of(checkpoint.flow()), checkpoint.position(), checkpoint.origin().residual());
  }

  static StoredFlow flowIn(Object message) {
    double[] sent = (double[]) message;
    Wind wind = new Wind(sent[1], sent[2], sent[3], sent[4], sent[5], sent[6]);
    return new StoredFlow(emptyMesh((int) sent[0]), new double[0], List.of(), wind);
  }

  static StoredSolve checkpointIn(Object message) {
    List<?> sent = (List<?>) message;
    Snapshot nothing = new Snapshot(Map.of(), Map.of());
    StoredSolve.Origin origin = new StoredSolve.Origin(Map.of(), 0, 0, 0, (Double) sent.get(2));
    return new StoredSolve(
        flowIn(sent.get(0)), (Checkpoint.Position) sent.get(1), origin, nothing, nothing);
  }

  private static Mesh emptyMesh(int dimension) {
    return new Mesh(dimension, new double[0], List.of(), List.of());
  }
}
