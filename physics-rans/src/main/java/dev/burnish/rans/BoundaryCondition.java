package dev.burnish.rans;

import java.util.Optional;
import org.apiguardian.api.API;

/** What holds on a boundary. Ratios are to the freestream's static values. */
@API(status = API.Status.STABLE)
public sealed interface BoundaryCondition {
  /** No slip, and no heat flux. In Euler flow it is a slip wall. */
  record Wall() implements BoundaryCondition {}

  /** No slip, at a temperature in kelvin. In Euler flow it is a slip wall. */
  record IsothermalWall(double temperature) implements BoundaryCondition {}

  /** No flow through it, and no friction. */
  record SlipWall() implements BoundaryCondition {}

  /** A mirror plane. */
  record Symmetry() implements BoundaryCondition {}

  /**
   * The freestream, for the characteristics that enter.
   *
   * @param vortex whether to add the vortex of the walls' lift and the source of their drag, where
   *     the flow is steady, subsonic and plane, and the walls touch no other boundary
   */
  record FarField(boolean vortex) implements BoundaryCondition {
    /** Describes a far field with the vortex. */
    public FarField() {
      this(true);
    }
  }

  /**
   * Flow that enters from given total conditions. Where it would enter supersonically at the
   * freestream's Mach number, that is imposed too.
   *
   * @param direction in fixed axes, of any length above 0; none for the freestream's
   */
  record Inflow(
      double totalPressureRatio, double totalTemperatureRatio, Optional<Motion.Triple> direction)
      implements BoundaryCondition {
    /** Describes flow that enters in the freestream's direction. */
    public Inflow(double totalPressureRatio, double totalTemperatureRatio) {
      this(totalPressureRatio, totalTemperatureRatio, Optional.empty());
    }
  }

  /**
   * A given static state, for the characteristics that enter.
   *
   * @param mach the velocity in fixed axes, over this state's own speed of sound
   */
  record SupersonicInflow(double pressureRatio, double temperatureRatio, Motion.Triple mach)
      implements BoundaryCondition {}

  /** Flow that leaves against a static pressure, which has no effect where it is supersonic. */
  record Outflow(double pressureRatio) implements BoundaryCondition {}

  /** Flow that leaves with nothing imposed. */
  record SupersonicOutflow() implements BoundaryCondition {}
}
