package dev.burnish.flow.fit;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.core.settings.TomlWriter;
import dev.burnish.flow.Body;
import dev.burnish.flow.CaseBoundary;
import dev.burnish.flow.FlowCase;
import dev.burnish.flow.cases.BoundaryTypes;
import dev.burnish.flow.walls.Facets;
import dev.burnish.flow.walls.Planes;
import dev.burnish.mesh.Boundary;
import dev.burnish.rans.BoundaryCondition;
import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.OwnSpeed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds boundaries whose type their shape or their place contradicts. */
final class BoundaryFit {
  private static final String TABLE = "boundaries";

  private final FlowCase flowCase;
  private final Table table;
  private final Surroundings surroundings;
  private final Misfits misfits;
  private final Map<String, CaseBoundary> byName = new HashMap<>();

  BoundaryFit(FlowCase flowCase, Table root, Surroundings surroundings, Misfits misfits) {
    this.flowCase = flowCase;
    this.surroundings = surroundings;
    this.misfits = misfits;
    table = root.table(TABLE);
    flowCase.boundaries().forEach(boundary -> byName.put(boundary.name(), boundary));
  }

  /**
   * Finds a body that is given as a symmetry plane or a far field, and a mesh that is sealed.
   *
   * @param mirrorsMayCurve whether a symmetry boundary may stand for a slip wall, as in SU2
   */
  void checkTypes(boolean mirrorsMayCurve) {
    for (Boundary boundary : flowCase.mesh().boundaries()) {
      CaseBoundary given = caseOf(boundary);
      boolean mirror = Crosswind.isMirror(given);
      if (mirror || Surroundings.isFarField(given)) {
        Facets facets = facetsOf(boundary);
        boolean hole = !surroundings.joinsAnotherOpening(facets) && surroundings.isHole(facets);
        if (mirror && (hole || (!mirrorsMayCurve && Planes.of(facets).isEmpty()))) {
          add(given, "is no plane, and so cannot be a symmetry plane");
          offerType(given, hole ? BoundaryTypes.WALL : BoundaryTypes.SLIP_WALL);
        } else if (hole) {
          add(given, "is the surface of a body inside the mesh, and so cannot be the far field");
          offerType(given, BoundaryTypes.WALL);
        }
      }
    }
    checkDrivenWalls();
    if (isSteadyAndSealed() && !isStirred()) {
      misfits.add(
          table.origin(), "no boundary lets the wind in; one must be a far field or inflow");
      flowCase.mesh().boundaries().stream()
          .filter(boundary -> caseOf(boundary).isSolid() && isOutermost(facetsOf(boundary)))
          .forEach(boundary -> offerType(caseOf(boundary), "farfield"));
    }
  }

  private void checkDrivenWalls() {
    boolean held =
        flowCase.boundaries().stream()
            .anyMatch(
                each ->
                    each.condition() instanceof BoundaryCondition.Solid solid
                        && solid.fixedTemperature().isPresent());
    if (isSteadyAndSealed() && isStirred() && !held) {
      misfits.add(
          table.origin(),
          "friction would heat the gas for ever, as no boundary lets it out or takes its heat;"
              + " give a wall a temperature");
    }
    boolean still =
        flowCase.motion().referenceMach(flowCase.freestream().mach()) < OwnSpeed.LEAST_MACH;
    for (CaseBoundary each : flowCase.boundaries()) {
      boolean spins = each.condition() instanceof DrivenWall wall && wall.spins();
      if (spins && still && flowCase.timing().isPresent()) {
        add(each, "spins, which gives time steps no unit; set flow.mach to 0.001 or more");
      }
    }
  }

  private boolean isSteadyAndSealed() {
    return surroundings.isSealed() && flowCase.timing().isEmpty() && !flowCase.motion().rotates();
  }

  private boolean isStirred() {
    return flowCase.boundaries().stream().anyMatch(each -> DrivenWall.machOf(each.condition()) > 0);
  }

  /** The walls of a tunnel, or the ground, bear the opposite of a body's lift. */
  void checkTunnelWalls() {
    List<Boundary> inner = new ArrayList<>();
    List<CaseBoundary> undecided = new ArrayList<>();
    for (Boundary boundary : flowCase.mesh().boundaries()) {
      CaseBoundary given = caseOf(boundary);
      if (given.forces() && !surroundings.reachesAnOpening(facetsOf(boundary))) {
        inner.add(boundary);
      } else if (given.forces() && keysOf(given).find("forces").isEmpty()) {
        undecided.add(given);
      }
    }
    if (undecided.isEmpty() || !surroundings.isHole(new Facets(flowCase.mesh(), inner))) {
      return;
    }
    add(
        undecided.get(0),
        "is a wall round the body \"%s\", but its force would be added to the body's"
            .formatted(inner.get(0).name()));
    for (CaseBoundary wall : undecided) {
      Table keys = keysOf(wall);
      keys.put("forces", false, "");
      misfits.offer(
          TABLE, wall.name(), TomlWriter.value(new Setting("", keys, "")), "or true, to add it");
    }
  }

  private boolean isOutermost(Facets facets) {
    return facets.form() != Body.Form.OPEN && !surroundings.isHole(facets);
  }

  /** Returns a copy of what the case says of a boundary, as a table. */
  private Table keysOf(CaseBoundary boundary) {
    Object given = table.get(boundary.name(), boundary.type()).value();
    if (given instanceof Table keys) {
      return keys.copy();
    }
    Table keys = new Table("", "");
    keys.put("type", given, "");
    return keys;
  }

  private void add(CaseBoundary boundary, String problem) {
    misfits.add(
        table.get(boundary.name(), "").origin(),
        "the boundary \"" + boundary.name() + "\" " + problem);
  }

  private void offerType(CaseBoundary boundary, String type) {
    misfits.offer(TABLE, boundary.name(), '"' + type + '"', "");
  }

  private CaseBoundary caseOf(Boundary boundary) {
    return Objects.requireNonNull(byName.get(boundary.name()));
  }

  private Facets facetsOf(Boundary boundary) {
    return new Facets(flowCase.mesh(), List.of(boundary));
  }
}
