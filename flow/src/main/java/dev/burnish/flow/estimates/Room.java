package dev.burnish.flow.estimates;

import dev.burnish.core.Stack;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.TurbulenceModels;

/** How many vertices of a case's kind the heaps of all ranks can take while its error is found. */
public final class Room {
  /** A finer mesh of more vertices than this is no more than twice the case's. */
  private static final double MODEST = 1e6;

  private static final double DOUBLED = 2.1;
  private static final double FIXED_BYTES = 80e6;

  /** The case's own residual, its flow and its adjoints, over what a solve holds. */
  private static final double KEPT_SHARE = 0.6;

  private final int vertices;

  /** In vertices of a solve that takes few Krylov vectors. */
  private final double capacity;

  public Room(FlowCase flowCase, Stack stack, int ranks) {
    vertices = flowCase.mesh().vertices();
    Footprint need = Footprint.of(flowCase, TurbulenceModels.among(stack.plugins().catalogue()));
    double each = 2.0 * need.least() / vertices;
    capacity = ranks * (HeapLimit.ofThisProcess().bytes() - FIXED_BYTES) / each;
  }

  /** Returns the most vertices that a finer mesh should add to the case's. */
  public long added() {
    double finer = Math.min(MODEST, capacity - KEPT_SHARE * vertices);
    return (long) Math.max(DOUBLED * vertices, finer) - vertices;
  }

  /** Returns the most vertices on which both the flow and its error can be found. */
  public long largestMesh() {
    return (long) (capacity / (DOUBLED + KEPT_SHARE));
  }
}
