package dev.burnish.rans;

/** What holds on a boundary. Ratios are to the freestream's static values. */
public sealed interface BoundaryCondition {
  /** No slip, and no heat flux. In Euler flow it is a slip wall. */
  record Wall() implements BoundaryCondition {}

  /** No slip, at a temperature in kelvin. In Euler flow it is a slip wall. */
  record IsothermalWall(double temperature) implements BoundaryCondition {}

  /** No flow through it, and no friction. */
  record SlipWall() implements BoundaryCondition {}

  /** A mirror plane. */
  record Symmetry() implements BoundaryCondition {}

  /** The freestream, for the characteristics that enter. */
  record FarField() implements BoundaryCondition {}

  /**
   * Flow that enters in the freestream's direction from given total conditions. Where the
   * freestream would enter supersonically, its Mach number is imposed too.
   */
  record Inflow(double totalPressureRatio, double totalTemperatureRatio)
      implements BoundaryCondition {}

  /** Flow that leaves against a static pressure, which has no effect where it is supersonic. */
  record Outflow(double pressureRatio) implements BoundaryCondition {}
}
