package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.Equations;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The types of boundary that a case can name, with their keys and defaults. */
public final class BoundaryTypes {
  public static final String WALL = "wall";
  public static final String SLIP_WALL = "slip-wall";
  static final List<String> NAMES =
      List.of(
          WALL,
          SLIP_WALL,
          "symmetry",
          "farfield",
          "inflow",
          "outflow",
          "supersonic-inflow",
          "supersonic-outflow");

  private static final String TYPE = "type";
  private static final String FORCES = "forces";

  private final Conditions flow;

  BoundaryTypes(Conditions flow) {
    this.flow = flow;
  }

  CaseBoundary read(String name, Setting setting) {
    if (setting.value() instanceof Table table) {
      Setting type = table.require(TYPE, "give one of " + String.join(", ", NAMES));
      return of(name, type.oneOf(NAMES), table);
    }
    return of(name, setting.oneOf(NAMES), new Table(setting.key(), setting.origin()));
  }

  CaseBoundary byDefault(String name, BoundaryKind kind) {
    return of(name, kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), new Table(name, ""));
  }

  private CaseBoundary of(String name, String type, Table table) {
    BoundaryCondition condition = condition(type, table);
    boolean slips = type.equals(WALL) && flow.equations() == Equations.EULER;
    boolean solid = type.equals(WALL) || type.equals(SLIP_WALL);
    return new CaseBoundary(
        name,
        slips ? SLIP_WALL : type,
        slips ? new BoundaryCondition.SlipWall() : condition,
        solid && table.get(FORCES, true).flag());
  }

  private BoundaryCondition condition(String type, Table table) {
    switch (type) {
      case WALL -> table.allowing(TYPE, FORCES, "temperature");
      case SLIP_WALL -> table.allowing(TYPE, FORCES);
      case "farfield" -> table.allowing(TYPE, "vortex");
      case "inflow" ->
          table.allowing(TYPE, "total_pressure_ratio", "total_temperature_ratio", "direction");
      case "supersonic-inflow" ->
          table.allowing(TYPE, "pressure_ratio", "temperature_ratio", "mach");
      case "outflow" -> table.allowing(TYPE, "pressure_ratio");
      default -> table.allowing(TYPE);
    }
    return switch (type) {
      case WALL -> wall(table.findUnlessOff("temperature"));
      case SLIP_WALL -> new BoundaryCondition.SlipWall();
      case "symmetry" -> new BoundaryCondition.Symmetry();
      case "farfield" -> new BoundaryCondition.FarField(table.get("vortex", true).flag());
      case "inflow" -> inflow(table);
      case "outflow" -> new BoundaryCondition.Outflow(table.get("pressure_ratio", 1).positive());
      case "supersonic-inflow" ->
          new BoundaryCondition.SupersonicInflow(
              table.get("pressure_ratio", 1).positive(),
              table.get("temperature_ratio", 1).positive(),
              Triples.direction(
                  table.require(
                      "mach", "give the velocity over the speed of sound, as [x, y, z]")));
      case "supersonic-outflow" -> new BoundaryCondition.SupersonicOutflow();
      default -> throw new IllegalArgumentException(type);
    };
  }

  private static BoundaryCondition wall(Optional<Setting> temperature) {
    return temperature.isPresent()
        ? new BoundaryCondition.IsothermalWall(temperature.get().between(1, 1e5))
        : new BoundaryCondition.Wall();
  }

  /** The defaults are the freestream's own total conditions. */
  private BoundaryCondition inflow(Table table) {
    double gamma = flow.gas().gamma();
    double temperature = 1 + (gamma - 1) / 2 * flow.mach() * flow.mach();
    double pressure = StrictMath.pow(temperature, gamma / (gamma - 1));
    return new BoundaryCondition.Inflow(
        table.get("total_pressure_ratio", pressure).positive(),
        table.get("total_temperature_ratio", temperature).positive(),
        table.find("direction").map(Triples::direction));
  }
}
