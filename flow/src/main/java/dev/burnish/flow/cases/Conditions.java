package dev.burnish.flow.cases;

import dev.burnish.core.settings.Setting;
import dev.burnish.core.settings.Table;
import dev.burnish.mesh.MeshFile;
import dev.burnish.rans.Equations;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.Gas;
import dev.burnish.rans.Turbulence;
import dev.burnish.rans.Up;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A case's {@code [flow]} table.
 *
 * @param reynolds per mesh unit; zero for the Euler equations
 */
public record Conditions(
    Equations equations,
    double mach,
    double alpha,
    Setting sideslip,
    Optional<Setting> up,
    double reynolds,
    double temperature,
    Gas gas,
    Turbulence turbulence,
    OptionalDouble pressure,
    boolean axisymmetric,
    OptionalDouble targetLift) {

  public static Conditions read(Table root) {
    Table flow = root.table("flow");
    flow.allowing(
        "equations",
        "mach",
        "alpha",
        "target_cl",
        "sideslip",
        "up",
        "reynolds",
        "reynolds_length",
        "temperature",
        "pressure",
        "axisymmetric");
    String name = flow.get("equations", "rans").oneOf(List.of("rans", "laminar", "euler"));
    Equations equations = Equations.valueOf(name.toUpperCase(Locale.ROOT));
    double length = flow.get("reynolds_length", 1).positive();
    flow.find("reynolds").ifPresent(Setting::positive);
    double reynolds =
        equations == Equations.EULER
            ? 0
            : flow.require("reynolds", "give it, or set equations = \"euler\"").positive();
    Setting sideslip = flow.get("sideslip", 0);
    sideslip.between(-180, 180);
    flow.find("up").ifPresent(Conditions::axis);
    Setting mach = flow.require("mach", "give the freestream Mach number");
    return new Conditions(
        equations,
        mach.between(0, 50),
        flow.get("alpha", 0).between(-180, 180),
        sideslip,
        flow.find("up"),
        reynolds / length,
        flow.get("temperature", 288.15).between(1, 1e5),
        GasTables.gas(root.table("gas")),
        GasTables.turbulence(TransitionTable.turbulence(root)),
        flow.find("pressure").stream().mapToDouble(Setting::positive).findAny(),
        flow.get("axisymmetric", false).flag(),
        targetLift(root));
  }

  public Freestream freestream(MeshFile file) {
    boolean plane = file.mesh().dimension() == 2;
    if (plane && sideslip.number() != 0) {
      throw sideslip.mismatch("0 on a 2D mesh");
    }
    if (plane && up.isPresent() && axis(up.get()) != Up.Y) {
      throw up.get().mismatch("\"y\" on a 2D mesh");
    }
    return new Freestream(
        mach,
        alpha + file.alphaOffset(),
        sideslip.number() + file.sideslipOffset(),
        reynolds,
        temperature,
        gas,
        turbulence,
        plane || up.isEmpty() ? Up.Z : axis(up.get()),
        pressure,
        axisymmetric);
  }

  private static Up axis(Setting up) {
    return switch (up.text().toLowerCase(Locale.ROOT)) {
      case "y", "+y" -> Up.Y;
      case "z", "+z" -> Up.Z;
      default -> throw up.mismatch("\"y\" or \"z\"");
    };
  }

  private static OptionalDouble targetLift(Table root) {
    Optional<Setting> target = root.table("flow").findUnlessOff("target_cl");
    if (target.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (root.find("time").isPresent() || root.table("motion").find("rotation").isPresent()) {
      throw target.get().refuse("needs a steady flow on a grid at rest");
    }
    return OptionalDouble.of(target.get().between(-1e6, 1e6));
  }
}
