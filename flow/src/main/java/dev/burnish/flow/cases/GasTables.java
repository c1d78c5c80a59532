package dev.burnish.flow.cases;

import dev.burnish.core.settings.Table;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.TurbulenceModels;
import dev.burnish.spi.InvalidSettingException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a case's {@code [gas]} and {@code [turbulence]} tables. */
public final class GasTables {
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

  /**
   * A model that is not part of the program may be a plugin, and is checked once those are known.
   */
  static Turbulence turbulence(Table table) {
    Turbulence given = asGiven(table);
    TurbulenceModels linked = TurbulenceModels.discover();
    return linked.has(given.name()) ? turbulence(table, linked) : given;
  }

  /** Returns the turbulence with all the options of its model, which must be one of these. */
  public static Turbulence turbulence(Table table, TurbulenceModels models) {
    try {
      return models.complete(asGiven(table));
    } catch (InvalidSettingException e) {
      throw table.get(e.key(), "").refuse(e.problem());
    }
  }

  private static Turbulence asGiven(Table table) {
    Map<String, Object> options = table.bare();
    options.keySet().removeAll(List.of("model", "qcr", "wall_law"));
    return new Turbulence(
        table.get("model", Turbulence.STANDARD.name()).text(),
        options,
        table.get("qcr", false).flag(),
        table.get("wall_law", true).flag());
  }
}
