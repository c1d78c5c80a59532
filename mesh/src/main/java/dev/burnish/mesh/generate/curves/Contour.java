package dev.burnish.mesh.generate.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The closed, counterclockwise outline of one element of an airfoil.
 *
 * @param curve gives the point at a parameter
 * @param breaks the increasing parameters between which it is smooth; the last closes the loop
 * @param nose its leading edge
 * @param tail the middle of its trailing edge
 */
public record Contour(DoubleFunction<Point> curve, List<Double> breaks, Point nose, Point tail) {
  private static final int SAMPLES = 1500;
  private static final int FEWEST_SAMPLES_OF_A_PIECE = 4;

  public Point at(double parameter) {
    return curve.apply(parameter);
  }

  public double chord() {
    return nose.distance(tail);
  }

  public int pieces() {
    return breaks.size() - 1;
  }

  /** Returns the range of the parameter. */
  public double period() {
    return breaks.get(pieces()) - breaks.get(0);
  }

  /** Returns the direction in which a piece starts. */
  public Point leaving(int piece) {
    double from = breaks.get(piece);
    return at(from + 1e-4 * (breaks.get(piece + 1) - from)).minus(at(from)).unit();
  }

  /** Returns the direction in which the piece before this one ends. */
  public Point arriving(int piece) {
    int end = piece == 0 ? pieces() : piece;
    double to = breaks.get(end);
    return at(to).minus(at(to - 1e-4 * (to - breaks.get(end - 1)))).unit();
  }

  /** Returns close, even parameters along a piece, from its start and short of its end. */
  public double[] samples(int piece) {
    double from = breaks.get(piece);
    double range = breaks.get(piece + 1) - from;
    int count = Math.max(FEWEST_SAMPLES_OF_A_PIECE, (int) (SAMPLES * range / period()));
    return IntStream.range(0, count).mapToDouble(k -> from + range * k / count).toArray();
  }

  /** Returns the points at all pieces' samples. */
  public List<Point> polygon() {
    List<Point> points = new ArrayList<>();
    for (int piece = 0; piece < pieces(); piece++) {
      for (double parameter : samples(piece)) {
        points.add(at(parameter));
      }
    }
    return points;
  }

  /** Returns the point of the outline that is nearest to one close by. */
  public Point nearest(Point point) {
    double best = breaks.get(0);
    double reach = 2 * period() / SAMPLES;
    for (int piece = 0; piece < pieces(); piece++) {
      for (double parameter : samples(piece)) {
        best = at(parameter).distance(point) < at(best).distance(point) ? parameter : best;
      }
    }
    for (; reach > 1e-14 * period(); reach *= 0.7) {
      for (double trial : new double[] {wrapped(best - reach), wrapped(best + reach)}) {
        best = at(trial).distance(point) < at(best).distance(point) ? trial : best;
      }
    }
    return at(best);
  }

  /** Returns the outline moved, turned or scaled. */
  public Contour mapped(UnaryOperator<Point> map) {
    return new Contour(t -> map.apply(at(t)), breaks, map.apply(nose), map.apply(tail));
  }

  private double wrapped(double parameter) {
    return parameter - period() * Math.floor((parameter - breaks.get(0)) / period());
  }
}
