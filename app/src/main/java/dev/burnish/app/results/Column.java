package dev.burnish.app.results;

import dev.burnish.flow.FlowCase;
import dev.burnish.rans.Coefficients;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The columns of {@code history.csv} and {@code forces.csv}, in the order that both have. */
public enum Column {
  TIME_STEP,
  STEP,
  TIME,
  AZIMUTH,
  PITCH,
  PLUNGE,
  STEPS,
  SECONDS,
  RESIDUAL,
  RESIDUAL_DENSITY,
  CFL,
  STEP_LENGTH,
  ACCEPTED,
  KRYLOV_VECTORS,
  RESIDUAL_DROP,
  CL,
  CD,
  CM,
  CT,
  CQ,
  ALPHA;

  /** Thrust and torque need a grid that turns. */
  static Set<Column> forcesOf(FlowCase flowCase) {
    return EnumSet.range(CL, flowCase.motion().rotates() ? CQ : CM);
  }

  /** Returns a row that has the forces, and room for more. */
  static Map<Column, Number> row(Coefficients.Part forces) {
    return new EnumMap<>(
        Map.of(
            CL,
            forces.lift(),
            CD,
            forces.drag(),
            CM,
            forces.pitch(),
            CT,
            forces.thrust(),
            CQ,
            forces.torque()));
  }

  public String heading() {
    return name().toLowerCase(Locale.ROOT);
  }
}
