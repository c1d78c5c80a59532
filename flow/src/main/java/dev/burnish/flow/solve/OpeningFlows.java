package dev.burnish.flow.solve;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.flow.cases.Units;
import dev.burnish.rans.ActuatorDisk;
import dev.burnish.rans.Motion;
import dev.burnish.rans.Throughflow;
import dev.burnish.rans.geometry.Vec;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What passes through a case's openings, in SI units. */
final class OpeningFlows {
  private OpeningFlows() {}

  static Map<String, OpeningFlow> of(FlowCase flowCase, Map<String, Throughflow> measured) {
    Units units = Units.of(flowCase);
    Map<String, OpeningFlow> flows = new LinkedHashMap<>();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      Throughflow through = measured.get(boundary.name());
      if (through == null) {
        continue;
      }
      Optional<OpeningFlow.Disk> work = Optional.empty();
      if (boundary.condition() instanceof ActuatorDisk disk
          && disk.side() != ActuatorDisk.Side.BACK) {
        Throughflow back = Objects.requireNonNull(measured.get(disk.partner()));
        work = Optional.of(workOf(disk, through, back, units));
      }
      flows.put(
          boundary.name(),
          new OpeningFlow(
              through.mass() * units.massFlow(),
              through.totalPressureRatio() * units.pressure(),
              through.totalTemperatureRatio() * units.temperature(),
              through.totalPressureRatio(),
              through.totalTemperatureRatio(),
              through.mach(),
              work));
    }
    return flows;
  }

  private static OpeningFlow.Disk workOf(
      ActuatorDisk disk, Throughflow front, Throughflow back, Units units) {
    Motion.Triple a = front.momentum();
    Motion.Triple b = back.momentum();
    double force = new Vec(a.x() + b.x(), a.y() + b.y(), a.z() + b.z()).length();
    double newtons = units.massFlow() * units.sound();
    return new OpeningFlow.Disk(
        Math.copySign(force, disk.load()) * newtons,
        (front.energy() + back.energy()) * newtons * units.sound());
  }
}
