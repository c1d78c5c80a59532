package dev.burnish.mesh.generate.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A plane cubic spline whose pieces at its ends and at its corners are parabolas. */
public final class Spline {
  private final double[] knots;
  private final List<Point> points;
  private final List<Double> corners = new ArrayList<>();

  // A sixth of the second derivative, by piece.
  private final Point[] bendAtStart;
  private final Point[] bendAtEnd;

  /** Passes through three or more points at the given increasing parameters. */
  public Spline(double[] knots, List<Point> points) {
    this(knots, points, k -> false);
  }

  /** Starts afresh at each corner, given by its index. Between adjacent corners it is straight. */
  public Spline(double[] knots, List<Point> points, IntPredicate isCorner) {
    this.knots = knots;
    this.points = points;
    bendAtStart = new Point[knots.length - 1];
    bendAtEnd = new Point[knots.length - 1];
    int from = 0;
    for (int to = 1; to < knots.length; to++) {
      if (to == knots.length - 1 || isCorner.test(to)) {
        if (from > 0) {
          corners.add(knots[from]);
        }
        fit(from, to);
        from = to;
      }
    }
  }

  /** Returns the parameters of the corners. */
  List<Double> corners() {
    return corners;
  }

  public Point at(double parameter) {
    int found = Arrays.binarySearch(knots, parameter);
    if (found >= 0) {
      return points.get(found);
    }
    int piece = Math.max(0, Math.min(knots.length - 2, -found - 2));
    double width = knots[piece + 1] - knots[piece];
    double b = (parameter - knots[piece]) / width;
    double a = 1 - b;
    return points
        .get(piece)
        .towards(points.get(piece + 1), b)
        .plus(bendAtStart[piece].times((a * a * a - a) * width * width))
        .plus(bendAtEnd[piece].times((b * b * b - b) * width * width));
  }

  private void fit(int from, int to) {
    int count = to - from + 1;
    double[] below = new double[count];
    double[] diagonal = new double[count];
    double[] above = new double[count];
    double[] bendX = new double[count];
    double[] bendY = new double[count];
    for (int i = 1; i < count - 1; i++) {
      int k = from + i;
      below[i] = knots[k] - knots[k - 1];
      above[i] = knots[k + 1] - knots[k];
      diagonal[i] = 2 * (below[i] + above[i]);
      Point before = points.get(k).minus(points.get(k - 1)).times(1 / below[i]);
      Point after = points.get(k + 1).minus(points.get(k)).times(1 / above[i]);
      bendX[i] = after.x() - before.x();
      bendY[i] = after.y() - before.y();
    }
    if (count > 2) {
      diagonal[0] = 1;
      above[0] = -1;
      diagonal[count - 1] = 1;
      below[count - 1] = -1;
      Tridiagonal matrix = new Tridiagonal(below, diagonal, above);
      matrix.solve(bendX);
      matrix.solve(bendY);
    }
    for (int i = 0; i < count - 1; i++) {
      bendAtStart[from + i] = new Point(bendX[i], bendY[i]);
      bendAtEnd[from + i] = new Point(bendX[i + 1], bendY[i + 1]);
    }
  }
}
