package dev.burnish.rans;

import java.util.Optional;
import org.apiguardian.api.API;

/** A subsonic opening through which a given mass flow passes. */
@API(status = API.Status.EXPERIMENTAL)
public sealed interface MassFlowOpening extends BoundaryCondition.Opening {
  /** Returns the mass flow, above 0, with the freestream's density and speed of sound as units. */
  double massFlow();

  /** Returns the least area that its gas must pass, from which the solver foresees its speed. */
  double area();

  @Override
  default double drivingPressure() {
    return 1;
  }

  @Override
  default double imposedMach() {
    return Math.min(1, massFlow() / area());
  }

  /**
   * Flow that enters with the same mass flux everywhere.
   *
   * @param direction in fixed axes, of any length above 0; none for each face's normal
   */
  record In(
      double massFlow, double area, double totalTemperatureRatio, Optional<Motion.Triple> direction)
      implements MassFlowOpening {
    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      Motion.Triple along = VelocityInflow.inward(direction, outward);
      return new Outside(Outside.Given.MASS_INFLOW, 1, totalTemperatureRatio, along);
    }
  }

  /** Flow that leaves against the same pressure everywhere. */
  record Out(double massFlow, double area) implements MassFlowOpening {
    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      return new Outside(Outside.Given.MASS_OUTFLOW, 1, 1, outward);
    }
  }
}
