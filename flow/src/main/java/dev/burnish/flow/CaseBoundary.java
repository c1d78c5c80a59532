package dev.burnish.flow;

import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.rans.BoundaryCondition;
import org.apiguardian.api.API;

/**
 * A boundary of the mesh, and what the case makes of it.
 *
 * @param name its name in the mesh
 * @param type its type as a case file spells it; a wall in inviscid flow is a {@code slip-wall}
 * @param condition what the flow does there
 * @param forces whether its force counts towards the coefficients
 */
@API(status = API.Status.STABLE)
public record CaseBoundary(String name, String type, BoundaryCondition condition, boolean forces) {
  /** Returns whether this is the surface of a body, with slip or without. */
  public boolean isSolid() {
    return type.equals(BoundaryTypes.WALL) || type.equals(BoundaryTypes.SLIP_WALL);
  }
}
