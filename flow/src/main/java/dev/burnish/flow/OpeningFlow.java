package dev.burnish.flow;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What passes through an opening, in SI units for a mesh in metres. Flows are through the meshed
 * part: for a metre of span in plane flow, and the whole revolution in axisymmetric flow. Means
 * weigh each face by the size of its mass flow, and ratios are to the freestream's static values.
 *
 * @param massFlow positive where it enters the mesh; it is the scheme's own flux
 * @param mach the mean Mach number
 * @param disk on the front of an actuator disk, what that does
 */
@API(status = API.Status.EXPERIMENTAL)
public record OpeningFlow(
    double massFlow,
    double totalPressure,
    double totalTemperature,
    double totalPressureRatio,
    double totalTemperatureRatio,
    double mach,
    Optional<Disk> disk) {

  /**
   * The force in newtons and the power in watts that a disk gives the gas; a turbine's are
   * negative.
   */
  public record Disk(double thrust, double power) {}
}
