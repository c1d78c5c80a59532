package dev.burnish.mesh;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * The values that a mesh file prescribes on a boundary.
 *
 * @param description what they are, for messages, such as "Pressure = 90000"
 * @param temperature in kelvin, if one temperature is all that is prescribed
 */
@API(status = API.Status.STABLE)
public record BoundaryData(String description, OptionalDouble temperature) {
  /** Returns the data of a boundary that is made of parts, each with its own data or none. */
  static Optional<BoundaryData> ofParts(Set<Optional<BoundaryData>> parts) {
    return parts.size() == 1
        ? parts.iterator().next()
        : Optional.of(
            new BoundaryData("values that differ from part to part", OptionalDouble.empty()));
  }
}
