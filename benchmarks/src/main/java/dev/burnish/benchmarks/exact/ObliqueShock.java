package dev.burnish.benchmarks.exact;

import static dev.burnish.benchmarks.exact.Air.GAMMA;

/**
 * The weak shock that a wedge attaches in a perfect gas. Ratios are to the state ahead of it.
 *
 * @param angle between the shock and the oncoming flow, in degrees
 * @param mach behind the shock
 */
public record ObliqueShock(double angle, double pressureRatio, double densityRatio, double mach) {
  private static final int BISECTIONS = 60;

  /** Below the angle of greatest deflection at every Mach number. */
  private static final double STEEPEST = Math.toRadians(64);

  public static ObliqueShock of(double mach, double wedgeDegrees) {
    double wedge = Math.toRadians(wedgeDegrees);
    double low = Math.asin(1 / mach);
    double high = STEEPEST;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (deflection(mach, middle) < wedge) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double normalSquared = Math.pow(mach * Math.sin(low), 2);
    double pressure = 1 + 2 * GAMMA / (GAMMA + 1) * (normalSquared - 1);
    double density = (GAMMA + 1) * normalSquared / ((GAMMA - 1) * normalSquared + 2);
    double normalBehind = Math.sqrt(normalSquared / (pressure * density));
    return new ObliqueShock(
        Math.toDegrees(low), pressure, density, normalBehind / Math.sin(low - wedge));
  }

  private static double deflection(double mach, double angle) {
    double excess = Math.pow(mach * Math.sin(angle), 2) - 1;
    return Math.atan(
        2 * excess / Math.tan(angle) / (mach * mach * (GAMMA + Math.cos(2 * angle)) + 2));
  }
}
