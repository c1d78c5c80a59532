package dev.burnish.rans.internal.scheme;

import dev.burnish.rans.DrivenWall;
import dev.burnish.rans.Freestream;
import dev.burnish.rans.geometry.Vec;
import dev.burnish.rans.internal.grid.Cells;
import dev.burnish.rans.internal.grid.Patch;
import dev.burnish.rans.internal.grid.Topology;
import dev.burnish.rans.internal.physics.Physics;
import dev.burnish.rans.internal.physics.Pose;
import java.util.HashMap;
import java.util.Map;

/** What walls that slide, spin or heat the gas give each of their vertices. */
final class WallDrives {
  private final Map<Integer, Vec> velocities = new HashMap<>();
  private final Map<Integer, Double> heats = new HashMap<>();

  WallDrives(Physics physics, Topology topology, Cells cells) {
    if (topology.level > 0) {
      return;
    }
    for (int p = 0; p < topology.patches.size(); p++) {
      Patch patch = topology.patches.get(p);
      if (patch.noSlip() && patch.condition() instanceof DrivenWall wall) {
        double flux = wall.heatFlux() / heatFluxUnit(physics);
        Map<Integer, Vec> normals = new HashMap<>();
        for (int c = 0; c < patch.vertices().length; c++) {
          normals.merge(patch.vertices()[c], cells.normal(p, c), Vec::plus);
          heats.merge(patch.vertices()[c], flux * cells.normal(p, c).length(), Double::sum);
        }
        normals.forEach(
            (v, normal) ->
                velocities.merge(v, along(wall, cells.point(v), normal), WallDrives::slower));
      }
    }
    for (Patch patch : topology.patches) {
      if (patch.noSlip() && !(patch.condition() instanceof DrivenWall)) {
        for (int v : patch.vertices()) {
          velocities.remove(v);
        }
      }
    }
  }

  /** Returns the velocity relative to the grid. Where walls meet, the slower one holds the gas. */
  Vec velocity(int vertex) {
    return velocities.getOrDefault(vertex, Vec.ZERO);
  }

  /** Returns the heat that enters through a vertex's faces. */
  double heat(int vertex) {
    return heats.getOrDefault(vertex, 0.0);
  }

  /** In W/m². */
  private static double heatFluxUnit(Physics physics) {
    Freestream flow = physics.freestream;
    double sound = flow.gas().soundSpeed(flow.temperature());
    return flow.density(physics.speed) * sound * sound * sound;
  }

  private static Vec along(DrivenWall wall, Vec point, Vec normal) {
    Vec given = Pose.vec(wall.velocityAt(Pose.triple(point)));
    double size = normal.dot(normal);
    return size > 0 ? given.minus(normal.times(given.dot(normal) / size)) : given;
  }

  private static Vec slower(Vec a, Vec b) {
    return a.length() <= b.length() ? a : b;
  }
}
