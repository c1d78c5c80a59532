package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * One of two boundaries at which the flow repeats. The translation or rotation between them is
 * found from the mesh, whose faces there must match.
 *
 * @param partner the name of the other, which must name this one
 */
@API(status = API.Status.STABLE)
public record Periodic(String partner) implements BoundaryCondition {}
