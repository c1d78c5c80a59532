package dev.burnish.rans;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * What holds on a boundary. Ratios are to the freestream's static values. A type is a {@link
 * Solid}, an {@link Opening}, a {@link Symmetry} or {@link Periodic}, and the solver knows no more
 * of it than that says.
 */
@API(status = API.Status.STABLE)
public sealed interface BoundaryCondition
    permits BoundaryCondition.Solid,
        BoundaryCondition.Opening,
        BoundaryCondition.Symmetry,
        Periodic {
  /** The surface of a body, which no gas crosses. */
  sealed interface Solid extends BoundaryCondition
      permits Wall, IsothermalWall, SlipWall, DrivenWall {
    /** Returns whether a viscous gas sticks to it. */
    boolean isNoSlip();

    /** Returns the temperature in kelvin at which it holds such a gas, or none if adiabatic. */
    OptionalDouble fixedTemperature();
  }

  /** A boundary that gas may cross. */
  sealed interface Opening extends BoundaryCondition
      permits FarField,
          Inflow,
          SupersonicInflow,
          Outflow,
          SupersonicOutflow,
          VelocityInflow,
          MassFlowOpening,
          ProfiledInflow,
          ActuatorDisk {
    /** Returns the condition at a point of the mesh. */
    default Opening at(Motion.Triple point) {
      return this;
    }

    /** Returns what lies beyond a face. Both directions are unit vectors in fixed axes. */
    Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward);

    /** Returns the pressure ratio with which it drives a flow; 1 if it drives none. */
    double drivingPressure();

    /** Returns the Mach number that the flow has there whatever the pressures; 0 if none. */
    double imposedMach();
  }

  /**
   * The gas beyond an opening.
   *
   * @param velocity in fixed axes, over the freestream's speed of sound
   */
  record Outside(
      Given given, double pressureRatio, double temperatureRatio, Motion.Triple velocity) {
    /** What the values mean. */
    public enum Given {
      /** A static state, for the characteristics that enter. */
      STATE,
      /** The stagnation state, and a unit vector along which the gas enters. */
      TOTALS,
      /** The pressure alone, or at 0 nothing. */
      PRESSURE,
      /** The velocity and the temperature. */
      VELOCITY,
      /** The velocity and the density, which is the one ratio over the other. */
      MASS_FLUX,
      /** The total temperature, and a unit vector along which a given mass flow enters. */
      MASS_INFLOW,
      /** Nothing but the mass flow that leaves. */
      MASS_OUTFLOW
    }
  }

  /** No slip, and no heat flux. In Euler flow it is a slip wall. */
  record Wall() implements Solid {
    @Override
    public boolean isNoSlip() {
      return true;
    }

    @Override
    public OptionalDouble fixedTemperature() {
      return OptionalDouble.empty();
    }
  }

  /** No slip, at a temperature in kelvin. In Euler flow it is a slip wall. */
  record IsothermalWall(double temperature) implements Solid {
    @Override
    public boolean isNoSlip() {
      return true;
    }

    @Override
    public OptionalDouble fixedTemperature() {
      return OptionalDouble.of(temperature);
    }
  }

  /** No flow through it, and no friction. */
  record SlipWall() implements Solid {
    @Override
    public boolean isNoSlip() {
      return false;
    }

    @Override
    public OptionalDouble fixedTemperature() {
      return OptionalDouble.empty();
    }
  }

  /** A mirror plane. */
  record Symmetry() implements BoundaryCondition {}

  /**
   * The freestream, for the characteristics that enter.
   *
   * @param vortex whether to add the vortex of the walls' lift and the source of their drag, where
   *     the flow is steady, subsonic and plane, and the walls touch no other boundary
   */
  record FarField(boolean vortex) implements Opening {
    /** Describes a far field with the vortex. */
    public FarField() {
      this(true);
    }

    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      return new Outside(Outside.Given.STATE, 1, 1, wind.times(flow.mach()));
    }

    @Override
    public double drivingPressure() {
      return 1;
    }

    @Override
    public double imposedMach() {
      return 0;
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
      implements Opening {
    /** Describes flow that enters in the freestream's direction. */
    public Inflow(double totalPressureRatio, double totalTemperatureRatio) {
      this(totalPressureRatio, totalTemperatureRatio, Optional.empty());
    }

    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      Motion.Triple along = direction.map(v -> v.times(1 / v.vec().length())).orElse(wind);
      double mach = flow.mach();
      if (-mach * along.vec().dot(outward.vec()) < 1) {
        return new Outside(Outside.Given.TOTALS, totalPressureRatio, totalTemperatureRatio, along);
      }
      double gamma = flow.gas().gamma();
      double cooling = 1 / (1 + 0.5 * (gamma - 1) * mach * mach);
      double temperature = totalTemperatureRatio * cooling;
      return new Outside(
          Outside.Given.STATE,
          totalPressureRatio * StrictMath.pow(cooling, gamma / (gamma - 1)),
          temperature,
          along.times(mach * Math.sqrt(temperature)));
    }

    @Override
    public double drivingPressure() {
      return totalPressureRatio;
    }

    @Override
    public double imposedMach() {
      return 0;
    }
  }

  /**
   * A given static state, for the characteristics that enter.
   *
   * @param mach the velocity in fixed axes, over this state's own speed of sound
   */
  record SupersonicInflow(double pressureRatio, double temperatureRatio, Motion.Triple mach)
      implements Opening {
    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      Motion.Triple velocity = mach.times(Math.sqrt(temperatureRatio));
      return new Outside(Outside.Given.STATE, pressureRatio, temperatureRatio, velocity);
    }

    @Override
    public double drivingPressure() {
      return 1;
    }

    @Override
    public double imposedMach() {
      return StrictMath.hypot(StrictMath.hypot(mach.x(), mach.y()), mach.z());
    }
  }

  /** Flow that leaves against a static pressure, which has no effect where it is supersonic. */
  record Outflow(double pressureRatio) implements Opening {
    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      return new Outside(Outside.Given.PRESSURE, pressureRatio, 1, wind);
    }

    @Override
    public double drivingPressure() {
      return pressureRatio;
    }

    @Override
    public double imposedMach() {
      return 0;
    }
  }

  /** Flow that leaves with nothing imposed. */
  record SupersonicOutflow() implements Opening {
    @Override
    public Outside outside(Freestream flow, Motion.Triple wind, Motion.Triple outward) {
      return new Outside(Outside.Given.PRESSURE, 0, 1, wind);
    }

    @Override
    public double drivingPressure() {
      return 1;
    }

    @Override
    public double imposedMach() {
      return 1;
    }
  }
}
