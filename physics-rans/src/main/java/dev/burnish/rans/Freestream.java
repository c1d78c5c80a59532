package dev.burnish.rans;

import org.apiguardian.api.API;

/**
 * The undisturbed flow. At no angle it runs along +x.
 *
 * @param mach the Mach number; zero, for still air, only round a grid that turns
 * @param alpha the angle of attack, in degrees
 * @param sideslip the angle toward +y or, with y up, toward -z, in degrees; 3D only
 * @param reynoldsPerLength the Reynolds number of one mesh unit, at {@link Motion#referenceMach};
 *     Euler flow ignores it
 * @param temperature the static temperature in kelvin, for Sutherland's law and isothermal walls
 * @param gas what flows
 * @param turbulence what only RANS flow takes notice of
 * @param up the axis toward which alpha turns the wind; 3D only
 */
@API(status = API.Status.STABLE)
public record Freestream(
    double mach,
    double alpha,
    double sideslip,
    double reynoldsPerLength,
    double temperature,
    Gas gas,
    Turbulence turbulence,
    Up up) {

  /** Describes a flow with z up in 3D. */
  public Freestream(
      double mach,
      double alpha,
      double sideslip,
      double reynoldsPerLength,
      double temperature,
      Gas gas,
      Turbulence turbulence) {
    this(mach, alpha, sideslip, reynoldsPerLength, temperature, gas, turbulence, Up.Z);
  }

  /** Describes a flow of air, with the standard turbulence, and z up in 3D. */
  public Freestream(
      double mach, double alpha, double sideslip, double reynoldsPerLength, double temperature) {
    this(mach, alpha, sideslip, reynoldsPerLength, temperature, Gas.AIR, Turbulence.STANDARD);
  }

  /** Returns the same flow at another angle of attack. */
  public Freestream withAlpha(double degrees) {
    return new Freestream(
        mach, degrees, sideslip, reynoldsPerLength, temperature, gas, turbulence, up);
  }

  /** Returns the same flow round a 3D body that has this axis up. */
  public Freestream withUp(Up axis) {
    return new Freestream(
        mach, alpha, sideslip, reynoldsPerLength, temperature, gas, turbulence, axis);
  }
}
