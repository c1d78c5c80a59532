package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the points at which a tabulated surface has a corner, such as a hinge, a ridge or a step.
 * They turn far more than the curvature on either side explains. A coarse nose turns as sharply,
 * but so do its neighbours.
 */
final class Corners {
  /** A surface of so few pieces is a wedge's, not a table of a curve. */
  static final int MOST_POLYGON_SIDES = 3;

  private static final double LEAST_TURN = Math.toRadians(2);

  /** Behind the nose, no table of a smooth surface is so coarse. */
  private static final double CERTAIN_TURN = Math.toRadians(35);

  /** A tab's corners turn by more than the points that round off an edge. */
  private static final double SQUARE_TURN = Math.toRadians(60);

  /** How many times the turn that its neighbours explain makes a corner. */
  private static final double CONTRAST = 6;

  // In chords from the nose. In the last per cent, tables are often bent to close the edge.
  private static final double ROUND_NOSE = 0.1;
  private static final double CLOSING_TAIL = 0.99;

  private final List<Point> points;
  private final boolean sharpNose;
  private final double rounding;
  private final int last;

  private Corners(List<Point> points, boolean sharpNose, double rounding) {
    this.points = points;
    this.sharpNose = sharpNose;
    this.rounding = rounding;
    last = points.size() - 1;
  }

  /** Takes a surface from its nose, and the size of its coordinates' last digit. */
  static Set<Point> of(List<Point> points, boolean sharpNose, double rounding) {
    return new Corners(points, sharpNose, rounding).find();
  }

  private Set<Point> find() {
    Set<Point> corners = new HashSet<>();
    for (int k = 1; k < last; k++) {
      if (isCertain(k) || standOut(k, k)) {
        corners.add(points.get(k));
      }
    }
    // A low step, or a hinge that falls between two points, shares its turn between them.
    for (int k = 1; k < last - 1; k++) {
      List<Point> pair = points.subList(k, k + 2);
      if (pair.stream().noneMatch(corners::contains) && standOut(k, k + 1)) {
        corners.addAll(pair);
      }
    }
    return corners;
  }

  private boolean isCertain(int k) {
    return turn(k) > (station(k) > CLOSING_TAIL ? SQUARE_TURN : CERTAIN_TURN)
        && (sharpNose || station(k) > ROUND_NOSE);
  }

  private boolean standOut(int from, int to) {
    double around = Math.max(curvature(from - 1), curvature(to + 1));
    for (int k = from; k <= to; k++) {
      double noise = 2 * rounding / Math.min(gap(k - 1), gap(k));
      if (turn(k) < LEAST_TURN + noise || curvature(k) < CONTRAST * around || isNearAnEnd(k)) {
        return false;
      }
    }
    return true;
  }

  private boolean isNearAnEnd(int k) {
    boolean polygon = sharpNose && last <= MOST_POLYGON_SIDES;
    return !polygon
        && (k == 1 || k == last - 1 || station(k) < ROUND_NOSE || station(k) > CLOSING_TAIL);
  }

  private double curvature(int k) {
    return k == 0 || k == last ? 0 : 2 * turn(k) / (gap(k - 1) + gap(k));
  }

  private double turn(int k) {
    return Outline.turn(points.get(k - 1), points.get(k), points.get(k + 1));
  }

  private double gap(int k) {
    return points.get(k).distance(points.get(k + 1));
  }

  private double station(int k) {
    double nose = points.get(0).x();
    return (points.get(k).x() - nose) / (points.get(last).x() - nose);
  }
}
