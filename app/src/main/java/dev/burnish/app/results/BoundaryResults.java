package dev.burnish.app.results;

import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.FlowSolution;
import dev.burnish.flow.OpeningFlow;
import dev.burnish.rans.Coefficients;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The summary's {@code boundaries}: the coefficients of each wall, and the flow of each opening.
 */
final class BoundaryResults {
  private BoundaryResults() {}

  static Map<String, Map<String, Number>> json(FlowCase flowCase, FlowSolution solution) {
    Map<String, Map<String, Number>> all = new LinkedHashMap<>();
    for (CaseBoundary boundary : flowCase.boundaries()) {
      Map<String, Number> json = new LinkedHashMap<>();
      Coefficients forces = solution.boundaryForces().get(boundary.name());
      if (forces != null) {
        Figure.forces(forces, flowCase).forEach((figure, value) -> json.put(figure.key, value));
      }
      OpeningFlow flow = solution.openings().get(boundary.name());
      if (flow != null) {
        json.put("mass_flow", flow.massFlow());
        json.put("total_pressure", flow.totalPressure());
        json.put("total_temperature", flow.totalTemperature());
        json.put("total_pressure_ratio", flow.totalPressureRatio());
        json.put("total_temperature_ratio", flow.totalTemperatureRatio());
        json.put("mach", flow.mach());
        flow.disk().ifPresent(disk -> json.put("thrust", disk.thrust()));
        flow.disk().ifPresent(disk -> json.put("power", disk.power()));
      }
      if (!json.isEmpty()) {
        all.put(boundary.name(), json);
      }
    }
    return all;
  }
}
