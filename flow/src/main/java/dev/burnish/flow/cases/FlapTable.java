package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.mesh.generate.Airfoil;
import dev.burnish.rans.Reference;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the {@code flap} of a case's {@code [mesh]} table. */
public final class FlapTable {
  private FlapTable() {}

  /** Returns the hinge of a built-in airfoil's flap, if the case has one. */
  public static Optional<Reference.Hinge> hinge(Table root, Path caseFile) {
    if (!(root.get("mesh", "").value() instanceof Table mesh)) {
      return Optional.empty();
    }
    return flap(mesh)
        .map(
            flap -> {
              double x = place(flap);
              Airfoil plain = MeshSource.section(mesh, mesh.get("airfoil", ""), caseFile);
              return new Reference.Hinge(x, plain.hingeHeight(x), angle(flap), 1 - x);
            });
  }

  static Airfoil applied(Table mesh, Airfoil plain) {
    return flap(mesh).map(flap -> plain.withFlap(place(flap), angle(flap))).orElse(plain);
  }

  private static Optional<Table> flap(Table mesh) {
    return mesh.findUnlessOff("flap").map(Setting::table).map(t -> t.allowing("hinge", "angle"));
  }

  private static double place(Table flap) {
    return flap.get("hinge", Airfoil.USUAL_HINGE).between(Airfoil.FIRST_HINGE, Airfoil.LAST_HINGE);
  }

  private static double angle(Table flap) {
    return flap.get("angle", 0).between(-Airfoil.MOST_FLAP, Airfoil.MOST_FLAP);
  }
}
