package dev.burnish.flow.su2;

import dev.burnish.flow.su2.options.Su2Config;
import dev.burnish.flow.su2.options.Su2Limits;
import dev.burnish.flow.su2.options.Su2Option;
import dev.burnish.rans.geometry.Vec;
import java.util.Optional;

/** The inlets and outlets of a compressible case. */
record Su2Openings(Su2Config config, Su2Gas gas, double pressure) implements Su2Markers.Openings {
  @Override
  public void read(Su2MarkerLists lists, Su2Profiles profiles) {
    lists.read("MARKER_OUTLET", "name, pressure").forEach(marker -> outlet(marker, 0));
    lists.read("MARKER_SUPERSONIC_OUTLET", "name").forEach(m -> m.as("supersonic-outflow"));
    String inlet =
        "name, total temperature or density, total pressure or speed, direction's x, y, z";
    lists.read("MARKER_INLET", inlet).forEach(marker -> inlet(marker, profiles));
    for (Su2Marker marker :
        lists.read("MARKER_SUPERSONIC_INLET", "name, temperature, pressure, velocity's x, y, z")) {
      Vec mach = marker.vector(2).times(1 / gas.soundSpeed(marker.positive(0)));
      supersonic(marker, marker.positive(0), marker.positive(1), mach);
    }
    lists.read("MARKER_RIEMANN", "name, kind, a value, another, x, y, z").forEach(this::riemann);
  }

  private void inlet(Su2Marker marker, Su2Profiles profiles) {
    Su2Option kind = config.get("INLET_TYPE", "TOTAL_CONDITIONS");
    Su2Limits.supported(kind, "another kind of inlet", "TOTAL_CONDITIONS", "MASS_FLOW");
    boolean total = kind.word().equals("TOTAL_CONDITIONS");
    Optional<Su2Profiles.Profile> profile = profiles.open(marker, gas.length);
    if (profile.isPresent() && total) {
      marker.as("inflow");
      profile
          .get()
          .column("total_temperature_ratio", row -> row.first() / gas.temperature)
          .column("total_pressure_ratio", row -> row.second() / pressure)
          .columns("direction_", Su2Profiles.Row::direction);
    } else if (profile.isPresent()) {
      marker.as("velocity-inflow");
      profile
          .get()
          .column("density_ratio", row -> row.first() / gas.density(pressure))
          .columns("velocity_", row -> row.direction().times(row.second() * gas.metres));
    } else if (total) {
      reservoir(marker, marker.positive(0), marker.positive(1), marker.vector(2));
    } else {
      stream(marker, 0);
    }
  }

  /** These differ from the plain markers in their numerics alone. */
  private void riemann(Su2Marker marker) {
    switch (marker.values().get(0)) {
      case "TOTAL_CONDITIONS_PT" ->
          reservoir(marker, marker.positive(2), marker.positive(1), marker.vector(3));
      case "DENSITY_VELOCITY" -> stream(marker, 1);
      case "STATIC_PRESSURE" -> outlet(marker, 1);
      case "STATIC_SUPERSONIC_INFLOW_PT" ->
          supersonic(marker, marker.positive(2), marker.positive(1), marker.vector(3));
      default -> throw Su2Limits.lacking(marker.option(), "the boundary " + marker.values().get(0));
    }
  }

  private void outlet(Su2Marker marker, int from) {
    marker.as("outflow").put("pressure_ratio", marker.positive(from) / pressure);
  }

  private void reservoir(Su2Marker marker, double temperature, double total, Vec direction) {
    marker.as("inflow").put("total_temperature_ratio", temperature / gas.temperature);
    marker.put("total_pressure_ratio", total / pressure).putVector("direction", direction);
  }

  /** The values are a density, a speed and a direction. */
  private void stream(Su2Marker marker, int from) {
    marker
        .as("velocity-inflow")
        .put("density_ratio", marker.positive(from) / gas.density(pressure));
    double speed = marker.positive(from + 1) * gas.metres;
    marker.putVector("velocity", marker.direction(from + 2).times(speed));
  }

  private void supersonic(Su2Marker marker, double temperature, double given, Vec mach) {
    marker.as("supersonic-inflow").put("temperature_ratio", temperature / gas.temperature);
    marker.put("pressure_ratio", given / pressure).putVector("mach", mach);
  }
}
