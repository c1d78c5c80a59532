package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.mesh.Boundary;
import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.Motion;
import dev.burnish.rans.OwnSpeed;
import dev.burnish.spi.BadInputException;
import dev.burnish.spi.Spelling;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A case's {@code [boundaries]} table, to be matched with the boundaries of a mesh. */
public final class Boundaries {
  private static final int MOST_NAMES_SHOWN = 20;

  /** For each type whose defaults might differ from a mesh file's values, the key that decides. */
  private static final Map<String, String> KEY_FOR_DATA =
      Map.of("wall", "temperature", "inflow", "total_pressure_ratio", "outflow", "pressure_ratio");

  private final Table table;
  private final Conditions conditions;
  private final BoundaryTypes types;
  private final Map<String, CaseBoundary> given = new LinkedHashMap<>();

  public Boundaries(Table table, Conditions conditions) {
    this.table = table;
    this.conditions = conditions;
    this.types = new BoundaryTypes(conditions);
    table.entries().forEach((name, setting) -> given.put(name, types.read(name, setting)));
  }

  /** Returns the Mach number that coefficients refer to, which these boundaries may drive. */
  public double referenceMach(Motion motion) {
    List<BoundaryCondition> all = given.values().stream().map(CaseBoundary::condition).toList();
    return OwnSpeed.reference(conditions.mach(), conditions.gas(), motion, all);
  }

  /** Returns the file with its boundaries under the names that this table uses. */
  public MeshFile named(MeshFile file) {
    return file.namedLike(given.keySet());
  }

  /** Returns a condition for each boundary of the mesh: the case's, or else the mesh file's. */
  public List<CaseBoundary> match(MeshFile file) {
    Set<String> names = new LinkedHashSet<>();
    file.mesh().boundaries().forEach(boundary -> names.add(boundary.name()));
    for (Map.Entry<String, Setting> entry : table.entries().entrySet()) {
      if (!names.contains(entry.getKey()) && !file.details().empty().contains(entry.getKey())) {
        throw entry
            .getValue()
            .refuse("is not a boundary of the mesh; " + Spelling.suggest(entry.getKey(), names));
      }
    }
    Map<String, CaseBoundary> known = new LinkedHashMap<>(given);
    Partners.complete(known, table, names, file);
    for (Map.Entry<String, BoundaryKind> kind : file.kinds().entrySet()) {
      known.computeIfAbsent(kind.getKey(), name -> types.byDefault(name, kind.getValue()));
    }
    List<String> missing = names.stream().filter(name -> !known.containsKey(name)).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s: [boundaries] gives no condition for the mesh's %s. Valid: %s"
              .formatted(table.origin(), quoted(missing), String.join(", ", BoundaryTypes.NAMES)));
    }
    file.details()
        .data()
        .forEach((name, data) -> known.computeIfPresent(name, (n, found) -> withData(found, data)));
    for (Boundary boundary : file.mesh().boundaries()) {
      known.computeIfPresent(boundary.name(), (name, found) -> fitted(found, file, boundary));
    }
    List<CaseBoundary> matched = names.stream().map(known::get).toList();
    refuseShutInByDefault(matched);
    return matched;
  }

  private CaseBoundary fitted(CaseBoundary found, MeshFile file, Boundary boundary) {
    if (found.condition() instanceof DrivenWall wall) {
      DrivenWall fitted = WallKeys.fitted(wall, table.table(found.name()), file.mesh(), boundary);
      return new CaseBoundary(found.name(), found.type(), fitted, found.forces());
    }
    return found;
  }

  /** Some exporters mark every boundary as a wall, inlets included. */
  private void refuseShutInByDefault(List<CaseBoundary> boundaries) {
    List<String> wallsByDefault =
        boundaries.stream()
            .filter(boundary -> boundary.isSolid() && !given.containsKey(boundary.name()))
            .map(CaseBoundary::name)
            .toList();
    if (!wallsByDefault.isEmpty()
        && boundaries.stream().allMatch(each -> each.isSolid() || each.type().equals("symmetry"))) {
      throw new BadInputException(
          ("%s: no flow can enter or leave, as the mesh file marks %s as walls. Give the openings"
                  + " their types under [boundaries]; for a closed box, name every wall there.")
              .formatted(table.origin(), quoted(wallsByDefault)));
    }
  }

  /** Returns the first few names in quotes, and the count of the rest. */
  public static String quoted(List<String> names) {
    int shown = Math.min(names.size(), MOST_NAMES_SHOWN);
    String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return '"' + String.join("\", \"", names.subList(0, shown)) + '"' + rest;
  }

  /** A default must not take the place of values that the mesh file prescribes. */
  private CaseBoundary withData(CaseBoundary boundary, BoundaryData data) {
    String name = boundary.name();
    String key = KEY_FOR_DATA.get(boundary.type());
    if (key == null
        || (table.get(name, "").value() instanceof Table entry
            && entry.find(key).or(() -> entry.find(WallKeys.HEAT_FLUX)).isPresent())) {
      return boundary;
    }
    if (boundary.condition() instanceof BoundaryCondition.Wall && data.temperature().isPresent()) {
      BoundaryCondition wall =
          new BoundaryCondition.IsothermalWall(data.temperature().getAsDouble());
      return new CaseBoundary(name, boundary.type(), wall, boundary.forces());
    }
    String value =
        boundary.isSolid()
            ? "the fixed wall's temperature in kelvin, or false if it is adiabatic"
            : "a ratio to the freestream's static pressure";
    throw new BadInputException(
        """
        %s: the mesh file gives boundary "%s" %s, which Burnish cannot use as it stands. \
        Under [boundaries], put this line, with %s:
        "%s" = { type = "%s", %s = ... }"""
            .formatted(
                table.origin(), name, data.description(), value, name, boundary.type(), key));
  }
}
