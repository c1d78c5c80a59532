package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * A perfect gas.
 *
 * @param gamma the ratio of specific heats
 * @param gasConstant in J/(kg K); it gives speeds their units, and changes no coefficient
 * @param prandtl the Prandtl number
 * @param turbulentPrandtl the Prandtl number of the eddies
 * @param viscosity how the viscosity depends on the temperature
 * @param sutherlandTemperature the constant of Sutherland's law, in kelvin
 */
@API(status = API.Status.STABLE)
public record Gas(
    double gamma,
    double gasConstant,
    double prandtl,
    double turbulentPrandtl,
    Viscosity viscosity,
    double sutherlandTemperature) {

  /** Air, with the constants of NASA's Turbulence Modeling Resource. */
  public static final Gas AIR = new Gas(1.4, 287.058, 0.72, 0.9, Viscosity.SUTHERLAND, 198.6 / 1.8);

  /** A law of viscosity. The Reynolds number gives its value in the freestream. */
  public enum Viscosity {
    /** Sutherland's law. */
    SUTHERLAND,
    /** The same at every temperature. */
    CONSTANT
  }

  /** Returns the speed of sound in m/s, at a temperature in kelvin. */
  public double soundSpeed(double temperature) {
    return Math.sqrt(gamma * gasConstant * temperature);
  }
}
