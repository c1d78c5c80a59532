package dev.burnish.rans;

import java.util.OptionalDouble;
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
 * @param pressure the static pressure in pascals, which gives the {@link #density}
 * @param axisymmetric whether a 2D mesh stands for its revolution about the x axis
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
    Up up,
    OptionalDouble pressure,
    boolean axisymmetric) {
  private static final double STANDARD_PRESSURE = 101_325;

  /** Describes a plane or 3D flow with the usual pressure. */
  public Freestream(
      double mach,
      double alpha,
      double sideslip,
      double reynoldsPerLength,
      double temperature,
      Gas gas,
      Turbulence turbulence,
      Up up) {
    this(
        mach,
        alpha,
        sideslip,
        reynoldsPerLength,
        temperature,
        gas,
        turbulence,
        up,
        OptionalDouble.empty(),
        false);
  }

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
        mach,
        degrees,
        sideslip,
        reynoldsPerLength,
        temperature,
        gas,
        turbulence,
        up,
        pressure,
        axisymmetric);
  }

  /** Returns the same flow at another Mach number, and the same Reynolds number. */
  public Freestream withMach(double other) {
    return new Freestream(
        other,
        alpha,
        sideslip,
        reynoldsPerLength,
        temperature,
        gas,
        turbulence,
        up,
        pressure,
        axisymmetric);
  }

  /** Returns the same flow at another angle of sideslip. */
  public Freestream withSideslip(double degrees) {
    return new Freestream(
        mach,
        alpha,
        degrees,
        reynoldsPerLength,
        temperature,
        gas,
        turbulence,
        up,
        pressure,
        axisymmetric);
  }

  /** Returns the same flow at another Reynolds number of one mesh unit. */
  public Freestream withReynolds(double perLength) {
    return new Freestream(
        mach, alpha, sideslip, perLength, temperature, gas, turbulence, up, pressure, axisymmetric);
  }

  /** Returns the same flow round a 3D body that has this axis up. */
  public Freestream withUp(Up axis) {
    return new Freestream(
        mach,
        alpha,
        sideslip,
        reynoldsPerLength,
        temperature,
        gas,
        turbulence,
        axis,
        pressure,
        axisymmetric);
  }

  /** Returns the same flow round the x axis of a 2D mesh. */
  public Freestream aboutTheAxis() {
    return new Freestream(
        mach, alpha, sideslip, reynoldsPerLength, temperature, gas, turbulence, up, pressure, true);
  }

  /**
   * Returns the density in kg/m³. With no pressure given, it is what the Reynolds number implies
   * for air and a mesh in metres; with none of that either, the density at 101,325 Pa.
   *
   * @param referenceMach what the Reynolds number refers to in still air
   */
  public double density(double referenceMach) {
    if (pressure.isPresent() || reynoldsPerLength == 0) {
      return pressure.orElse(STANDARD_PRESSURE) / (gas.gasConstant() * temperature);
    }
    double constant = gas.sutherlandTemperature();
    double viscosity =
        1.716e-5
            * StrictMath.pow(temperature / 273.15, 1.5)
            * (273.15 + constant)
            / (temperature + constant);
    return reynoldsPerLength
        * viscosity
        / ((mach > 0 ? mach : referenceMach) * gas.soundSpeed(temperature));
  }
}
