package dev.burnish.rans;

import java.util.Collection;

/** The speed that drives a flow, which in a duct or in still air is not the freestream's. */
public final class OwnSpeed {
  /** Below this Mach number, round-off hides the differences of pressure. */
  public static final double LEAST_MACH = 0.001;

  private OwnSpeed() {}

  /** Returns the greatest Mach number that the wind, the motion or the boundaries bring about. */
  public static double of(
      double mach, Gas gas, Motion motion, Collection<BoundaryCondition> conditions) {
    double exponent = gas.gamma() / (gas.gamma() - 1);
    double plunging = motion.plunge().amplitude() * motion.plunge().frequency();
    double own = StrictMath.hypot(mach, plunging) + Math.abs(motion.rotation().tipMach());
    double highest = StrictMath.pow(1 + (gas.gamma() - 1) / 2 * mach * mach, exponent);
    double lowest = 1;
    for (BoundaryCondition condition : conditions) {
      own = Math.max(own, DrivenWall.machOf(condition));
      if (condition instanceof BoundaryCondition.Opening opening) {
        own = Math.max(own, opening.imposedMach());
        highest = Math.max(highest, opening.drivingPressure());
        lowest = Math.min(lowest, opening.drivingPressure());
      }
    }
    double heating = StrictMath.pow(highest / lowest, 1 / exponent) - 1;
    return Math.max(own, Math.sqrt(2 / (gas.gamma() - 1) * heating));
  }

  /**
   * Returns the Mach number of the speed that coefficients refer to: the freestream's, the tip's in
   * still air, or the flow's own where there is neither.
   */
  public static double reference(
      double mach, Gas gas, Motion motion, Collection<BoundaryCondition> conditions) {
    double given = motion.referenceMach(mach);
    return given >= LEAST_MACH ? given : of(mach, gas, motion, conditions);
  }
}
