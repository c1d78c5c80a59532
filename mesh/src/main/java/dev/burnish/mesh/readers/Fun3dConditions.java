package dev.burnish.mesh.readers;

import dev.burnish.mesh.BoundaryKind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * FUN3D's boundary conditions, which {@code .mapbc} files number and {@code .nmf} files name, and
 * Construct2D's names for them.
 */
final class Fun3dConditions {
  private Fun3dConditions() {}

  static @Nullable BoundaryKind ofNumber(int number) {
    return switch (number) {
      case 3000 -> BoundaryKind.SLIP_WALL;
      case 4000 -> BoundaryKind.WALL;
      case 5000, 5025, 5050 -> BoundaryKind.FARFIELD;
      case 5026, 5051, 7012 -> BoundaryKind.OUTFLOW;
      case 6021, 6022, 6023, 6661, 6662, 6663 -> BoundaryKind.SYMMETRY;
      case 7011 -> BoundaryKind.INFLOW;
      default -> null;
    };
  }

  static boolean isPeriodic(int number) {
    return number >= 6100 && number <= 6103;
  }

  static boolean isPeriodic(String name) {
    return name.toLowerCase(Locale.ROOT).startsWith("periodic");
  }

  static @Nullable BoundaryKind ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "tangency" -> BoundaryKind.SLIP_WALL;
      case "viscous_solid", "viscous" -> BoundaryKind.WALL;
      case "farfield", "farfield_riem", "farfield_roe", "riemann" -> BoundaryKind.FARFIELD;
      case "back_pressure", "extrapolate", "farfield_extr", "subsonic_outflow_p0" ->
          BoundaryKind.OUTFLOW;
      case "subsonic_inflow_pt" -> BoundaryKind.INFLOW;
      default -> lower.startsWith("symmetry") ? BoundaryKind.SYMMETRY : null;
    };
  }
}
