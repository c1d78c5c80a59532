package dev.burnish.flow.cases;

import com.google.common.primitives.Doubles;
import dev.burnish.core.settings.Table;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.mesh.generate.AirfoilWalls;
import dev.burnish.mesh.generate.BodyWalls;
import dev.burnish.mesh.generate.MultiElementAirfoil;
import dev.burnish.mesh.refine.TrueWalls;
import java.nio.file.Path;
import java.util.Optional;

/** The shape that a case's mesh is made from. */
public final class TrueShape {
  private TrueShape() {}

  /** Returns none for a mesh or a surface from a file, for a box, or for displaced walls. */
  public static Optional<TrueWalls> of(Table root, Path caseFile) {
    if (!(root.get("mesh", "").value() instanceof Table mesh)
        || root.findUnlessOff("displacement").isPresent()) {
      return Optional.empty();
    }
    if (mesh.find("wing").isPresent()) {
      double fineness = mesh.get("fineness", 1).positive();
      return Optional.of(BodyWalls.of(ShapeTable.wing(mesh, caseFile), fineness)::nearest);
    }
    if (mesh.find("geometry").isPresent() && !BoxTable.isOne(mesh)) {
      return Optional.of(BodyWalls.of(MeshSource.configuration(mesh.get("geometry", "")))::nearest);
    }
    Optional<MultiElementAirfoil> elements = ElementsTable.airfoil(mesh, caseFile);
    if (elements.isPresent()) {
      return Optional.of(
          (wall, point) -> Doubles.toArray(elements.get().nearest(wall, point[0], point[1])));
    }
    if (!(mesh.get("airfoil", false).value() instanceof String)) {
      return Optional.empty();
    }
    Airfoil plain = MeshSource.section(mesh, mesh.get("airfoil", ""), caseFile);
    AirfoilWalls walls = new AirfoilWalls(FlapTable.applied(mesh, plain));
    return Optional.of((wall, point) -> walls.nearest(point[0], point[1]));
  }
}
