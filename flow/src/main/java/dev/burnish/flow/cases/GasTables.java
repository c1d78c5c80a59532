package dev.burnish.flow.cases;

import dev.burnish.core.settings.Table;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Turbulence;
import java.util.List;
import java.util.Locale;

/** Reads a case's {@code [gas]} and {@code [turbulence]} tables. */
final class GasTables {
  private GasTables() {}

  static Gas gas(Table table) {
    table.allowing(
        "gamma",
        "gas_constant",
        "prandtl",
        "turbulent_prandtl",
        "viscosity",
        "sutherland_temperature");
    Gas air = Gas.AIR;
    String law = table.get("viscosity", "sutherland").oneOf(List.of("sutherland", "constant"));
    return new Gas(
        table.get("gamma", air.gamma()).between(1.001, 3),
        table.get("gas_constant", air.gasConstant()).positive(),
        table.get("prandtl", air.prandtl()).between(1e-3, 1e3),
        table.get("turbulent_prandtl", air.turbulentPrandtl()).between(1e-3, 1e3),
        Gas.Viscosity.valueOf(law.toUpperCase(Locale.ROOT)),
        table.get("sutherland_temperature", air.sutherlandTemperature()).between(0, 1e5));
  }

  static Turbulence turbulence(Table table) {
    table.allowing("model", "freestream_ratio");
    String model = table.get("model", "sa-neg").oneOf(List.of("sa-neg", "sa-noft2-neg"));
    return new Turbulence(
        Turbulence.Model.valueOf(model.toUpperCase(Locale.ROOT).replace('-', '_')),
        table.get("freestream_ratio", Turbulence.STANDARD.freestreamRatio()).between(1e-6, 1e6));
  }
}
