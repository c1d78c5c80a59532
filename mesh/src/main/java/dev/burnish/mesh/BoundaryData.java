package dev.burnish.mesh;

import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The values that a mesh file prescribes on a boundary.
 *
 * @param description what they are, for messages, such as "Pressure = 90000"
 * @param temperature in kelvin, if one temperature is all that is prescribed
 */
@API(status = API.Status.STABLE)
public record BoundaryData(String description, OptionalDouble temperature) {}
