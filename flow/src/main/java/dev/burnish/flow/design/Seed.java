package dev.burnish.flow.design;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowState;
import dev.burnish.rans.Quantity;
import java.util.List;
import java.util.Map;

/**
 * What one flight condition's solves leave for the next design's, vertex by vertex.
 *
 * @param turbulence the names of the unknowns that follow a vertex's energy
 */
public record Seed(double[] unknowns, List<String> turbulence, Map<Quantity, double[]> adjoints) {
  /** Returns the flow as if it were one on this case's mesh, at an angle of attack. */
  FlowState on(FlowCase moved, double alpha) {
    return FlowState.of(moved.withAlpha(alpha), unknowns, turbulence);
  }
}
