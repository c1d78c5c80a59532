package dev.burnish.rans;

/**
 * The undisturbed flow. Up is y in 2D and z in 3D.
 *
 * @param mach the Mach number; zero, for still air, only round a grid that turns
 * @param alpha the angle of attack, in degrees
 * @param sideslip the angle toward +y, in degrees; 3D only
 * @param reynoldsPerLength the Reynolds number of one mesh unit, at {@link Motion#referenceMach};
 *     Euler flow ignores it
 * @param temperature the static temperature in kelvin, for Sutherland's law and isothermal walls
 * @param gas what flows
 * @param turbulence what only RANS flow takes notice of
 */
public record Freestream(
    double mach,
    double alpha,
    double sideslip,
    double reynoldsPerLength,
    double temperature,
    Gas gas,
    Turbulence turbulence) {

  /** Describes a flow of air, with the standard turbulence. */
  public Freestream(
      double mach, double alpha, double sideslip, double reynoldsPerLength, double temperature) {
    this(mach, alpha, sideslip, reynoldsPerLength, temperature, Gas.AIR, Turbulence.STANDARD);
  }

  /** Returns the same flow at another angle of attack. */
  public Freestream withAlpha(double degrees) {
    return new Freestream(mach, degrees, sideslip, reynoldsPerLength, temperature, gas, turbulence);
  }
}
