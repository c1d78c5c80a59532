package dev.burnish.mesh;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A boundary condition of a CGNS zone.
 *
 * @param name its family's name if it has one, and otherwise its own
 */
record CgnsCondition(CgnsNode node, String name, @Nullable BoundaryKind kind) {
  static List<CgnsCondition> of(CgnsNode base, CgnsNode zone) {
    List<CgnsCondition> conditions = new ArrayList<>();
    for (CgnsNode node : zone.labelled("ZoneBC_t", "BC_t")) {
      String family = node.textOf("FamilyName_t", "");
      BoundaryKind kind = kindOf(node.text());
      CgnsNode familyNode = base.find(family);
      if (kind == null && familyNode != null) {
        kind = kindOf(familyNode.textOf("FamilyBC_t", ""));
      }
      // Pointwise puts every boundary that was given no type in the family Unspecified.
      boolean named = !family.isEmpty() && !family.equals("Unspecified");
      conditions.add(new CgnsCondition(node, named ? family : node.name(), kind));
    }
    return conditions;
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
