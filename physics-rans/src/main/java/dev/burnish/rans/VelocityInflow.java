package dev.burnish.rans;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * Subsonic flow that enters at a given velocity, and takes the pressure that it finds.
 *
 * @param speed over the freestream's speed of sound
 * @param direction in fixed axes, of any length above 0; none for each face's normal
 * @param temperatureRatio the static temperature, which counts only if there is no density
 */
@API(status = API.Status.EXPERIMENTAL)
public record VelocityInflow(
    double speed,
    Optional<Motion.Triple> direction,
    double temperatureRatio,
    OptionalDouble densityRatio)
    implements BoundaryCondition.Opening {
  @Override
  public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
    Motion.Triple velocity = inward(direction, outward).times(speed);
    return densityRatio.isPresent()
        ? new Outside(Outside.Given.MASS_FLUX, densityRatio.getAsDouble(), 1, velocity)
        : new Outside(Outside.Given.VELOCITY, 1, temperatureRatio, velocity);
  }

  @Override
  public double drivingPressure() {
    return 1;
  }

  @Override
  public double imposedMach() {
    return speed;
  }

  static Motion.Triple inward(Optional<Motion.Triple> direction, Motion.Triple outward) {
    return direction.map(v -> v.times(1 / v.vec().length())).orElse(outward.times(-1));
  }
}
