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
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The types of boundary that a case can name, with their keys and defaults. */
public final class BoundaryTypes {
  public static final String WALL = "wall";
  public static final String SLIP_WALL = "slip-wall";
  private static final String TYPE = "type";
  private static final String FORCES = "forces";

  /** A type with its own keys, and how it reads them. */
  private record Type(
      String name, List<String> keys, BiFunction<Table, Conditions, BoundaryCondition> reader) {}

  private static final List<Type> TYPES =
      List.of(
          new Type(WALL, WallKeys.NAMES, WallKeys::read),
          new Type(SLIP_WALL, List.of(FORCES), (table, flow) -> new BoundaryCondition.SlipWall()),
          new Type("symmetry", List.of(), (table, flow) -> new BoundaryCondition.Symmetry()),
          new Type(Partners.TYPE, List.of(Partners.KEY), (table, flow) -> Partners.read(table)),
          new Type(
              "farfield",
              List.of("vortex"),
              (table, flow) -> new BoundaryCondition.FarField(table.get("vortex", true).flag())),
          new Type(
              "inflow",
              List.of("total_pressure_ratio", "total_temperature_ratio", "direction", "profile"),
              (table, flow) -> InflowProfile.withTotals(table, flow, inflow(table, flow))),
          new Type(
              "velocity-inflow",
              List.of("velocity", "temperature_ratio", "density_ratio", "profile"),
              OpeningTypes::velocityInflow),
          new Type(
              "mass-flow-inflow",
              List.of("mass_flow", "total_temperature_ratio", "direction"),
              OpeningTypes::massFlowInflow),
          new Type("mass-flow-outflow", List.of("mass_flow"), OpeningTypes::massFlowOutflow),
          new Type(
              OpeningTypes.DISK,
              List.of("partner", "pressure_jump", "thrust"),
              OpeningTypes::actuatorDisk),
          new Type(
              "outflow",
              List.of("pressure_ratio"),
              (table, flow) ->
                  new BoundaryCondition.Outflow(table.get("pressure_ratio", 1).positive())),
          new Type(
              "supersonic-inflow",
              List.of("pressure_ratio", "temperature_ratio", "mach"),
              (table, flow) -> supersonicInflow(table)),
          new Type(
              "supersonic-outflow",
              List.of(),
              (table, flow) -> new BoundaryCondition.SupersonicOutflow()));

  static final List<String> NAMES = TYPES.stream().map(Type::name).toList();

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
    Type known = TYPES.get(NAMES.indexOf(type));
    table.allowing(Stream.concat(Stream.of(TYPE), known.keys.stream()).toArray(String[]::new));
    BoundaryCondition condition = known.reader.apply(table, flow);
    boolean slips = type.equals(WALL) && flow.equations() == Equations.EULER;
    boolean solid = condition instanceof BoundaryCondition.Solid;
    return new CaseBoundary(
        name,
        slips ? SLIP_WALL : type,
        slips ? new BoundaryCondition.SlipWall() : condition,
        solid && table.get(FORCES, true).flag());
  }

  private static BoundaryCondition supersonicInflow(Table table) {
    return new BoundaryCondition.SupersonicInflow(
        table.get("pressure_ratio", 1).positive(),
        table.get("temperature_ratio", 1).positive(),
        Triples.direction(
            table.require("mach", "give the velocity over the speed of sound, as [x, y, z]")));
  }

  /** The defaults are the freestream's own total conditions. */
  private static BoundaryCondition.Inflow inflow(Table table, Conditions flow) {
    double gamma = flow.gas().gamma();
    double temperature = 1 + (gamma - 1) / 2 * flow.mach() * flow.mach();
    double pressure = StrictMath.pow(temperature, gamma / (gamma - 1));
    return new BoundaryCondition.Inflow(
        table.get("total_pressure_ratio", pressure).positive(),
        table.get("total_temperature_ratio", temperature).positive(),
        table.find("direction").map(Triples::direction));
  }
}
