package dev.burnish.mesh.generate.hybrid;

import java.util.Arrays;
import java.util.List;

/**
 * The distance of each layer from each wall vertex. All columns have the same number of layers, and
 * the same first height where they have room; each has its own ratio, which ends it near its wall
 * cells' size.
 */
public final class Columns {
  /** A column's thickness over the mean length of its wall edges, both at fineness 1. */
  private static final double THICKNESS_PER_EDGE = 2.2;

  private static final double STEEPEST_SLOPE = 0.15;

  /** The least thickness of a column, over that of as many first layers. */
  private static final double LEAST_SWELL = 1.5;

  private static final int FEWEST_LAYERS = 5;

  private final double[] firsts;
  private final int unitLayers;
  private final int layers;
  private final double[] logRatios;

  /**
   * How the layers grow at fineness 1.
   *
   * @param ratio of successive heights, in the thickest columns
   * @param thinnest the least thickness of a column
   * @param thickest the greatest
   */
  public record Growth(double ratio, double thinnest, double thickest) {}

  /** Takes the first layer's height at fineness 1, and the most that each column may be thick. */
  Columns(List<Vec3> wall, Fans fans, Growth growth, double first, double fineness, double[] room) {
    double range = StrictMath.log1p(growth.thickest * (growth.ratio - 1) / first);
    unitLayers = (int) Math.max(FEWEST_LAYERS, Math.round(range / StrictMath.log(growth.ratio)));
    layers = (int) Math.round(fineness * unitLayers);
    double[] thickness = new double[wall.size()];
    for (int vertex = 0; vertex < thickness.length; vertex++) {
      Vec3 point = wall.get(vertex);
      double edge =
          Arrays.stream(fans.of(vertex))
              .mapToDouble(other -> point.distance(wall.get(other)))
              .average()
              .orElseThrow();
      double wanted = THICKNESS_PER_EDGE * fineness * edge;
      thickness[vertex] = Math.max(growth.thinnest, Math.min(growth.thickest, wanted));
      thickness[vertex] = Math.min(thickness[vertex], room[vertex]);
    }
    limitSlope(wall, fans, thickness);
    firsts =
        Arrays.stream(thickness)
            .map(t -> Math.min(first, t / (LEAST_SWELL * unitLayers)))
            .toArray();
    logRatios = new double[thickness.length];
    Arrays.setAll(logRatios, vertex -> logRatio(firsts[vertex], thickness[vertex]));
  }

  int layers() {
    return layers;
  }

  /** Returns each column's distance from the wall at a layer, or part of the way through one. */
  double[] distances(double layer) {
    double unitLayer = layer * unitLayers / layers;
    double[] distances = new double[firsts.length];
    Arrays.setAll(distances, vertex -> distance(firsts[vertex], logRatios[vertex], unitLayer));
    return distances;
  }

  private static double distance(double first, double logRatio, double unitLayer) {
    return first * StrictMath.expm1(logRatio * unitLayer) / StrictMath.expm1(logRatio);
  }

  private double logRatio(double first, double thickness) {
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < 40; halving++) {
      double middle = (low + high) / 2;
      if (distance(first, middle, unitLayers) < thickness) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static void limitSlope(List<Vec3> wall, Fans fans, double[] thickness) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int vertex = 0; vertex < thickness.length; vertex++) {
        for (int other : fans.of(vertex)) {
          double most =
              thickness[other] + STEEPEST_SLOPE * wall.get(vertex).distance(wall.get(other));
          if (thickness[vertex] > most) {
            thickness[vertex] = most;
            changed = true;
          }
        }
      }
    }
  }
}
