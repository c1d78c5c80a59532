package dev.burnish.flow.su2;

import dev.burnish.core.settings.Table;
import dev.burnish.flow.settings.Triples;
import dev.burnish.mesh.MedianDual;
import dev.burnish.mesh.Mesh;
import dev.burnish.rans.geometry.Vec;

/** Honours {@code INLET_USE_NORMAL}, by which the flow enters at right angles to each inlet. */
final class Su2InletNormals {
  /** The share of its area that a flat inlet's projection may lack, given rounded points. */
  private static final double FLAT = 1e-6;

  private Su2InletNormals() {}

  /** Replaces the directions of the inflows in a case's {@code [boundaries]}. */
  static void write(Su2Config config, Mesh mesh, Table boundaries) {
    Su2Option option = config.get("INLET_USE_NORMAL", "NO");
    if (!option.yes()) {
      return;
    }
    int dim = mesh.dimension();
    for (MedianDual.Patch patch : MedianDual.of(mesh).patches()) {
      Table inlet = boundaries.table(patch.name());
      if (inlet.find("direction").isPresent()) {
        Vec inward = Vec.ZERO;
        double area = 0;
        for (int at = 0; at < patch.normals().length; at += dim) {
          Vec outward = Vec.of(patch.normals(), at, dim);
          inward = inward.minus(outward);
          area += outward.length();
        }
        if (inward.length() < (1 - FLAT) * area) {
          throw Su2Limits.lacking(option, "flow along the normals of the curved " + patch.name());
        }
        Triples.put(inlet, "direction", inward.times(1 / inward.length()), option.origin());
      }
    }
  }
}
