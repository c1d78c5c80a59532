package dev.burnish.flow;

import dev.burnish.mesh.Mesh;

/** Gives a steady case another mesh. */
public final class Moved {
  private Moved() {}

  public static FlowCase of(FlowCase given, Mesh mesh) {
    return new FlowCase(
        mesh,
        given.equations(),
        given.freestream(),
        given.boundaries(),
        given.reference(),
        given.motion(),
        given.timing(),
        given.targetLift(),
        given.checkpointing(),
        given.partitions(),
        given.notes());
  }
}
