package dev.burnish.flow.walls;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.BoundaryCondition;
import java.util.BitSet;
import java.util.Set;

/** Tells the flow through a duct, whose lift means nothing, from that round a body. */
public final class Ducts {
  private Ducts() {}

  /**
   * Returns whether a case has openings but no far field, and any walls whose forces count run from
   * one opening to another.
   */
  public static boolean isInternal(FlowCase flowCase) {
    Set<String> open =
        flowCase.boundaryNames(
            each ->
                each.condition() instanceof BoundaryCondition.Opening
                    && !(each.condition() instanceof ActuatorDisk));
    if (open.isEmpty()
        || !flowCase
            .boundaryNames(each -> each.condition() instanceof BoundaryCondition.FarField)
            .isEmpty()) {
      return false;
    }
    BitSet walls = Facets.of(flowCase, CaseBoundary::forces).vertices();
    return walls.isEmpty()
        || open.stream()
                .filter(
                    name -> Facets.of(flowCase, each -> each.name().equals(name)).touches(walls))
                .count()
            > 1;
  }

  /**
   * Returns whether lift and moment mean something: outside a duct, and with no axis, or if asked
   * for.
   */
  public static boolean hasLift(FlowCase flowCase) {
    return flowCase.targetLift().isPresent()
        || !(flowCase.freestream().axisymmetric() || isInternal(flowCase));
  }
}
