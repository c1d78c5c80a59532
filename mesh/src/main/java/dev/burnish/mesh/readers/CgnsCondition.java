package dev.burnish.mesh.readers;

import dev.burnish.mesh.BoundaryData;
import dev.burnish.mesh.BoundaryKind;
import dev.burnish.mesh.repair.Draft;
import dev.burnish.mesh.repair.SectionNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A boundary condition of a CGNS zone.
 *
 * @param name its family's name if it has one, and otherwise its own
 */
record CgnsCondition(CgnsNode node, String name, @Nullable BoundaryKind kind) {
  /** Returns the conditions of each zone, and puts the values they prescribe in the draft. */
  static Map<CgnsNode, List<CgnsCondition>> read(CgnsNode base, Draft draft) {
    Map<CgnsNode, List<CgnsCondition>> byZone = new LinkedHashMap<>();
    Map<String, Set<BoundaryKind>> kinds = new HashMap<>();
    for (CgnsNode zone : base.labelled("Zone_t")) {
      List<CgnsCondition> conditions = new ArrayList<>();
      for (CgnsNode node : zone.labelled("ZoneBC_t", "BC_t")) {
        CgnsCondition condition = of(base, node);
        conditions.add(condition);
        if (condition.kind != null) {
          kinds.computeIfAbsent(condition.name, name -> new HashSet<>()).add(condition.kind);
        }
      }
      byZone.put(zone, conditions);
    }
    Map<String, Set<Optional<BoundaryData>>> parts = new LinkedHashMap<>();
    for (List<CgnsCondition> conditions : byZone.values()) {
      // One boundary cannot be of two kinds.
      conditions.replaceAll(
          each -> kinds.getOrDefault(each.name, Set.of()).size() > 1 ? each.namedByKind() : each);
      for (CgnsCondition condition : conditions) {
        parts
            .computeIfAbsent(condition.name, name -> new HashSet<>())
            .add(CgnsData.of(withFamily(base, condition.node)));
      }
    }
    parts.forEach((name, each) -> SectionNames.ofParts(each).ifPresent(d -> note(draft, name, d)));
    return byZone;
  }

  private static CgnsCondition of(CgnsNode base, CgnsNode node) {
    BoundaryKind kind = null;
    for (CgnsNode source : withFamily(base, node)) {
      kind = kind == null ? kindOf(source.text()) : kind;
    }
    String family = node.textOf("FamilyName_t", "");
    // Pointwise puts every boundary that was given no type in the family Unspecified.
    boolean named = !family.isEmpty() && !family.equals("Unspecified");
    return new CgnsCondition(node, named ? family : node.name(), kind);
  }

  /** Returns a condition's node, and then that of its family's condition if there is one. */
  private static List<CgnsNode> withFamily(CgnsNode base, CgnsNode node) {
    String path = node.textOf("FamilyName_t", "");
    CgnsNode family = base.find(path.substring(path.lastIndexOf('/') + 1));
    List<CgnsNode> nodes = new ArrayList<>(List.of(node));
    if (family != null) {
      nodes.addAll(family.labelled("FamilyBC_t"));
    }
    return nodes;
  }

  private static void note(Draft draft, String name, BoundaryData data) {
    draft.data.put(name, data);
    draft.notes.add("The mesh file gives boundary '" + name + "' " + data.description() + ".");
  }

  private CgnsCondition namedByKind() {
    return kind == null
        ? this
        : new CgnsCondition(node, name + "_" + kind.name().toLowerCase(Locale.ROOT), kind);
  }

  String location() {
    return node.textOf("GridLocation_t", "Vertex");
  }

  private static @Nullable BoundaryKind kindOf(String type) {
    return switch (type) {
      case "BCWall", "BCWallViscous", "BCWallViscousHeatFlux", "BCWallViscousIsothermal" ->
          BoundaryKind.WALL;
      case "BCWallInviscid" -> BoundaryKind.SLIP_WALL;
      case "BCSymmetryPlane" -> BoundaryKind.SYMMETRY;
      case "BCFarfield" -> BoundaryKind.FARFIELD;
      case "BCInflow", "BCInflowSubsonic", "BCInflowSupersonic", "BCTunnelInflow" ->
          BoundaryKind.INFLOW;
      case "BCOutflow", "BCOutflowSubsonic", "BCOutflowSupersonic", "BCTunnelOutflow" ->
          BoundaryKind.OUTFLOW;
      default -> null;
    };
  }
}
