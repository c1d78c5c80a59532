package dev.burnish.mesh.readers;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The points of a block between two corners, which are zero-based indices in either order. */
record IndexRange(Block block, int[] from, int[] to) {
  /** Returns the indices of each point, from the first corner on, with i fastest. */
  List<int[]> points() {
    List<int[]> points = new ArrayList<>();
    for (int k = 0; k <= Math.abs(to[2] - from[2]); k++) {
      for (int j = 0; j <= Math.abs(to[1] - from[1]); j++) {
        for (int i = 0; i <= Math.abs(to[0] - from[0]); i++) {
          points.add(new int[] {stepped(0, i), stepped(1, j), stepped(2, k)});
        }
      }
    }
    return points;
  }

  /** Returns its lowest and highest vertex, which no other range of the grid has. */
  List<Integer> ends() {
    IntSummaryStatistics vertices = points().stream().mapToInt(block::vertex).summaryStatistics();
    return List.of(vertices.getMin(), vertices.getMax());
  }

  /** Returns the vertex that a point is joined to; see {@link StructuredGrid#join}. */
  int donorOf(int[] point, int donorStart, int[] donorSteps) {
    int donor = donorStart;
    for (int axis = 0; axis < 3; axis++) {
      donor += Math.abs(point[axis] - from[axis]) * donorSteps[axis];
    }
    return donor;
  }

  private int stepped(int axis, int steps) {
    return from[axis] + (to[axis] < from[axis] ? -steps : steps);
  }
}
