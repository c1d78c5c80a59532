package dev.burnish.benchmarks.exact;

/** The gas, in units in which the freestream's density, temperature and speed of sound are 1. */
public final class Air {
  public static final double GAMMA = 1.4;
  static final double PRANDTL = 0.72;
  static final double TURBULENT_PRANDTL = 0.9;

  /** The freestream temperature of NASA's cases, and of ours. */
  public static final double KELVIN = 300;

  private static final double SUTHERLAND = 198.6 / 540;

  private Air() {}

  /** Returns the viscosity over the freestream's. */
  public static double viscosity(double temperature) {
    return Math.pow(temperature, 1.5) * (1 + SUTHERLAND) / (temperature + SUTHERLAND);
  }
}
