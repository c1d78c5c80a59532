package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.rans.Up;

/**
 * The freestream's values in SI units, for a mesh in metres. The solver has them as its units.
 *
 * @param sound the speed of sound
 */
public record Units(double density, double sound, double pressure, double temperature) {
  public static Units of(FlowCase flowCase) {
    Freestream flow = flowCase.freestream();
    return of(
        flow,
        OwnSpeed.reference(
            flow.mach(), flow.gas(), flowCase.motion(), Problems.conditionsOf(flowCase).values()));
  }

  /** Returns those for a setting that needs the density before the flow's own speed is known. */
  static Units of(Conditions flow, Setting asking) {
    if (flow.mach() == 0 && flow.reynolds() > 0 && flow.pressure().isEmpty()) {
      throw asking.refuse("needs flow.pressure in pascals, as flow.mach is 0");
    }
    return of(
        new Freestream(
            flow.mach(),
            0,
            0,
            flow.reynolds(),
            flow.temperature(),
            flow.gas(),
            flow.turbulence(),
            Up.Z,
            flow.pressure(),
            false),
        flow.mach());
  }

  private static Units of(Freestream flow, double referenceMach) {
    double density = flow.density(referenceMach);
    double kelvin = flow.temperature();
    return new Units(
        density,
        flow.gas().soundSpeed(kelvin),
        density * flow.gas().gasConstant() * kelvin,
        kelvin);
  }

  public double massFlow() {
    return density * sound;
  }
}
