package dev.burnish.mesh.generate;

import java.util.Arrays;
import java.util.List;

/** A plane cubic spline whose first and last pieces are parabolas. */
final class Spline {
  private final double[] knots;
  private final List<Point> points;
  private final double[] bendX;
  private final double[] bendY;

  /** Passes through three or more points at the given increasing parameters. */
  Spline(double[] knots, List<Point> points) {
    this.knots = knots;
    this.points = points;
    int count = knots.length;
    double[] below = new double[count];
    double[] diagonal = new double[count];
    double[] above = new double[count];
    bendX = new double[count];
    bendY = new double[count];
    for (int i = 1; i < count - 1; i++) {
      below[i] = knots[i] - knots[i - 1];
      above[i] = knots[i + 1] - knots[i];
      diagonal[i] = 2 * (below[i] + above[i]);
      Point before = points.get(i).minus(points.get(i - 1)).times(1 / below[i]);
      Point after = points.get(i + 1).minus(points.get(i)).times(1 / above[i]);
      bendX[i] = after.x() - before.x();
      bendY[i] = after.y() - before.y();
    }
    diagonal[0] = 1;
    above[0] = -1;
    diagonal[count - 1] = 1;
    below[count - 1] = -1;
    Tridiagonal matrix = new Tridiagonal(below, diagonal, above);
    matrix.solve(bendX);
    matrix.solve(bendY);
  }

  Point at(double parameter) {
    int found = Arrays.binarySearch(knots, parameter);
    if (found >= 0) {
      return points.get(found);
    }
    int piece = Math.max(0, Math.min(knots.length - 2, -found - 2));
    double width = knots[piece + 1] - knots[piece];
    double b = (parameter - knots[piece]) / width;
    double a = 1 - b;
    double first = (a * a * a - a) * width * width;
    double second = (b * b * b - b) * width * width;
    Point chord = points.get(piece).towards(points.get(piece + 1), b);
    return new Point(
        chord.x() + first * bendX[piece] + second * bendX[piece + 1],
        chord.y() + first * bendY[piece] + second * bendY[piece + 1]);
  }
}
