package dev.burnish.rans;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A boundary at which the flow repeats. The translation or rotation to its partner is found from
 * the mesh, whose faces there must match.
 *
 * @param partner the name of the other boundary, which must name this one. Without it, each
 *     connected part is paired with the one that it matches among all such boundaries.
 */
@API(status = API.Status.STABLE)
public record Periodic(Optional<String> partner) implements BoundaryCondition {
  /** Describes one of a named pair. */
  public Periodic(String partner) {
    this(Optional.of(partner));
  }
}
