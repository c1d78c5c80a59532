package dev.burnish.mesh.generate.hybrid;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Slides the vertices of a shell along it, to open triangles that are narrower than the layer is
 * high. Without this, columns would meet and cross in the corner between a wing and a body.
 *
 * <p>Each vertex in turn lowers Σ (height / altitude)² over the altitudes of its triangles, plus a
 * penalty for leaving the place that marching gave it.
 */
final class Spreading {
  private static final int SWEEPS = 30;
  private static final int HALVINGS = 6;

  /** The weight of the penalty: greater keeps the columns straighter. */
  private static final double STIFFNESS = 1;

  /** A slide of less than this share of the step is not worth making. */
  private static final double NEGLIGIBLE = 0.01;

  private final Fans fans;
  private final Vec3[] points;
  private final Vec3[] marched;
  private final Vec3[] directions;
  private final double[] steps;
  private final double[] heights;

  /** Takes the points to move, the direction and length of their last step, and the layer's. */
  Spreading(Fans fans, Vec3[] points, Vec3[] directions, double[] steps, double[] heights) {
    this.fans = fans;
    this.points = points;
    this.marched = points.clone();
    this.directions = directions;
    this.steps = steps;
    this.heights = heights;
  }

  void relax() {
    BitSet unsettled = new BitSet();
    unsettled.set(0, points.length);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      BitSet next = new BitSet();
      for (int vertex : unsettled.stream().toArray()) {
        if (slide(vertex) > NEGLIGIBLE * steps[vertex]) {
          Arrays.stream(fans.of(vertex)).forEach(next::set);
        }
      }
      unsettled = next;
    }
  }

  /** Steps down the gradient as far as the curvature along it suggests, and returns how far. */
  private double slide(int vertex) {
    Vec3 point = points[vertex];
    Vec3 direction = directions[vertex];
    Vec3 slope = gradient(vertex, point);
    Vec3 downhill = fans.allowed(vertex, slope.plus(-slope.dot(direction), direction)).times(-1);
    double longest = downhill.length() / (2 * penalty(vertex));
    if (longest < NEGLIGIBLE * steps[vertex]) {
      return 0;
    }
    Vec3 way = downhill.unit();
    double probe = 0.1 * NEGLIGIBLE * steps[vertex];
    double curvature = gradient(vertex, point.plus(probe, way)).minus(slope).dot(way) / probe;
    double length = downhill.length() / Math.max(curvature, 2 * penalty(vertex));
    length = Math.min(length, steps[vertex]);
    double before = energy(vertex, point);
    for (int halving = 0; halving < HALVINGS; halving++, length /= 2) {
      Vec3 trial = point.plus(length, way);
      if (energy(vertex, trial) < before) {
        points[vertex] = trial;
        return length;
      }
    }
    return 0;
  }

  private double energy(int vertex, Vec3 point) {
    int[] fan = fans.of(vertex);
    double sum = 0;
    for (int k = 0; k < fan.length; k += 2) {
      Vec3 first = points[fan[k]].minus(point);
      Vec3 second = points[fan[k + 1]].minus(point);
      double area = positive(vertex, first.cross(second).dot(facing(vertex, k)));
      sum += (first.squared() + second.squared() + first.minus(second).squared()) / (area * area);
    }
    double height = heights[vertex];
    return height * height * sum + penalty(vertex) * point.minus(marched[vertex]).squared();
  }

  private Vec3 gradient(int vertex, Vec3 point) {
    int[] fan = fans.of(vertex);
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < fan.length; k += 2) {
      Vec3 first = points[fan[k]].minus(point);
      Vec3 second = points[fan[k + 1]].minus(point);
      Vec3 facing = facing(vertex, k);
      double signed = first.cross(second).dot(facing);
      double area = positive(vertex, signed);
      double edges = first.squared() + second.squared() + first.minus(second).squared();
      Vec3 widening = facing.cross(second.minus(first));
      Vec3 term = first.plus(second).plus(edges / (2 * area - signed), widening);
      sum = sum.plus(-2 / (area * area), term);
    }
    double height = heights[vertex];
    return sum.times(height * height).plus(2 * penalty(vertex), point.minus(marched[vertex]));
  }

  private Vec3 facing(int vertex, int k) {
    int[] fan = fans.of(vertex);
    return directions[vertex].plus(directions[fan[k]]).plus(directions[fan[k + 1]]).unit();
  }

  /** Rounds an area off above zero, so that a folded triangle costs much but can still unfold. */
  private double positive(int vertex, double area) {
    double floor = 0.02 * heights[vertex] * heights[vertex];
    return (area + Math.sqrt(area * area + floor * floor)) / 2;
  }

  private double penalty(int vertex) {
    return STIFFNESS / (steps[vertex] * heights[vertex]);
  }
}
