package dev.burnish.flow.accuracy;

import dev.burnish.flow.Checkpointing;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.checkpoint.StoredFlow;
import dev.burnish.mesh.Mesh;
import dev.burnish.mesh.refine.Refined;
import java.util.Optional;

/** A case and its flow, carried to a mesh that was made from theirs. */
public record Finer(FlowCase flowCase, StoredFlow flow) {
  public static Finer of(FlowCase flowCase, StoredFlow flow, Refined refined) {
    FlowCase finer = on(flowCase, refined.mesh(), flow.wind().alpha());
    return new Finer(
        finer,
        new StoredFlow(
            StoredFlow.outlineOf(finer),
            refined.transfer().carry(flow.unknowns()),
            flow.turbulence(),
            flow.wind()));
  }

  /**
   * Returns a case on another mesh, which was not cut beforehand and which no recipe makes. A
   * search for a target lift begins at the angle.
   */
  public static FlowCase on(FlowCase flowCase, Mesh mesh, double alpha) {
    return new FlowCase(
        mesh,
        flowCase.equations(),
        flowCase.targetLift().isPresent()
            ? flowCase.freestream().withAlpha(alpha)
            : flowCase.freestream(),
        flowCase.boundaries(),
        flowCase.reference(),
        flowCase.motion(),
        flowCase.timing(),
        flowCase.targetLift(),
        new Checkpointing(flowCase.checkpointing().interval(), Optional.empty(), Optional.empty()),
        Optional.empty(),
        flowCase.notes());
  }
}
