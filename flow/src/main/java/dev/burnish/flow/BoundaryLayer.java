package dev.burnish.flow;

import dev.burnish.flow.walls.LayerPlaces;
import dev.burnish.rans.Equations;
import dev.burnish.rans.transition.Transition;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * What becomes of the boundary layer on one side of an airfoil, at shares of the chord.
 *
 * @param transition where it turns turbulent; 1 if it stays laminar
 * @param separation where it first leaves the wall, if it does
 * @param reattachment where it comes back, if it does
 */
@API(status = API.Status.EXPERIMENTAL)
public record BoundaryLayer(
    double transition, OptionalDouble separation, OptionalDouble reattachment) {
  /** Returns nothing unless the flow has transition, and its walls are one piece in 2D. */
  public static Optional<BoundaryLayer> of(
      FlowCase flowCase, FlowSolution solution, boolean upper) {
    return flowCase.equations() == Equations.RANS
            && Transition.of(flowCase.freestream().turbulence()).isPresent()
        ? LayerPlaces.of(flowCase, solution, upper)
        : Optional.empty();
  }
}
