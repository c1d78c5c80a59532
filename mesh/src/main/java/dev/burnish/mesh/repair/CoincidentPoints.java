package dev.burnish.mesh.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Finds vertices that lie on one another, by a sweep along a line. */
public final class CoincidentPoints {
  /** No longer than 1, and askew, so that the points of a grid's plane are spread along it. */
  private static final double[] DIRECTION = {0.7390851, 0.5671432, 0.3183098};

  private record Point(int vertex, double reach, double along) {}

  private CoincidentPoints() {}

  /** Returns the pairs of these vertices that are each within the other's reach, if finite. */
  public static List<int[]> pairs(Draft draft, Map<Integer, Double> reach) {
    List<Point> points =
        reach.entrySet().stream()
            .filter(entry -> Double.isFinite(entry.getValue()))
            .map(entry -> new Point(entry.getKey(), entry.getValue(), along(draft, entry.getKey())))
            .sorted(Comparator.comparingDouble(Point::along))
            .toList();
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point a = points.get(i);
      for (int j = i + 1; j < points.size() && points.get(j).along - a.along <= a.reach; j++) {
        Point b = points.get(j);
        if (draft.distance(a.vertex, b.vertex) <= Math.min(a.reach, b.reach)) {
          // Where more than two meet, the next one finds the rest.
          pairs.add(new int[] {a.vertex, b.vertex});
          break;
        }
      }
    }
    return pairs;
  }

  private static double along(Draft draft, int vertex) {
    double sum = 0;
    for (int axis = 0; axis < draft.dimension; axis++) {
      sum += DIRECTION[axis] * draft.coordinates[draft.dimension * vertex + axis];
    }
    return sum;
  }
}
