package dev.burnish.rans.internal;

import dev.burnish.rans.BoundaryCondition;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The no-slip walls of one part of an agglomerated grid; the mesh itself has constraints. */
final class CoarseWalls {
  final int count;
  final int[] vertices;
  final int[] diagonals;

  /** A WallFace for each. */
  final double[] records;

  private final int size;

  CoarseWalls(Grid grid, Stencils stencils, Physics physics, int from, int to) {
    Map<Integer, Double> areas = new TreeMap<>();
    Map<Integer, Double> temperatures = new HashMap<>();
    for (Grid.Patch patch : grid.patches) {
      boolean drags = grid.level > 0 && physics.isNoSlip(patch.condition());
      for (int c = 0; drags && c < patch.vertices().length; c++) {
        int v = patch.vertices()[c];
        if (v >= from && v < to) {
          areas.merge(v, Grid.length(patch.normals(), c * grid.dim, grid.dim), Double::sum);
          if (patch.condition() instanceof BoundaryCondition.IsothermalWall wall) {
            temperatures.put(v, wall.temperature() / physics.freestream.temperature());
          }
        }
      }
    }
    count = areas.size();
    size = physics.place("WallFace");
    vertices = areas.keySet().stream().mapToInt(Integer::intValue).toArray();
    diagonals = Grid.renumbered(vertices, stencils.diagonals);
    records = new double[count * size];
    for (int f = 0; f < count; f++) {
      int v = vertices[f];
      double area = areas.getOrDefault(v, 0.0);
      double distance = grid.wallDistance[v] > 0 ? grid.wallDistance[v] : grid.volumes[v] / area;
      records[f * size] = area / distance;
      records[(f + 1) * size - 2] = temperatures.containsKey(v) ? 1 : 0;
      records[(f + 1) * size - 1] = temperatures.getOrDefault(v, 0.0);
    }
  }

  void follow(Grid grid, Pose pose) {
    for (int f = 0; f < count; f++) {
      pose.velocityAt(grid.point(vertices[f])).write(records, f * size + 1, grid.dim);
    }
  }
}
