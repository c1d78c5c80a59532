package dev.burnish.flow.estimates;

import dev.burnish.flow.FlowCase;
import dev.burnish.flow.walls.Facets;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.Equations;
import dev.burnish.rans.TurbulenceModels;
import java.util.Locale;
import java.util.Set;

/** What can be told of a run before it is made. */
public final class Estimates {
  private Estimates() {}

  /** Returns the bytes of heap that the default stack needs, with its Krylov space full. */
  public static long memory(FlowCase flowCase) {
    return Footprint.of(flowCase, TurbulenceModels.discover()).most();
  }

  /** The same for a mesh with no case, and a turbulence model of one equation. */
  public static long memory(Mesh mesh) {
    return Footprint.of(mesh, 1).most();
  }

  /**
   * Returns the y⁺ of one mesh unit in a viscous flow, from the friction half way along a flat
   * plate that is as long in x as the named walls.
   */
  public static double yPlusPerLength(FlowCase flowCase, Set<String> walls) {
    double extent = Facets.of(flowCase, boundary -> walls.contains(boundary.name())).extent(0);
    double length = extent > 0 ? extent : flowCase.reference().length();
    double reynoldsPerLength = flowCase.freestream().reynoldsPerLength();
    double reynolds = reynoldsPerLength * length / 2;
    double friction =
        flowCase.equations() == Equations.RANS
            ? 0.026 / Math.pow(reynolds, 1.0 / 7)
            : 0.664 / Math.sqrt(reynolds);
    return reynoldsPerLength * Math.sqrt(friction / 2);
  }

  /** Returns a size in MB or GB. */
  public static String bytes(long count) {
    return count < 1e9
        ? Math.round(count / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", count / 1e9);
  }
}
