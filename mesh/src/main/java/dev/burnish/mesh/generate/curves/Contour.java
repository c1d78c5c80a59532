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
  private static final int SEARCH_STEPS = 60;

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
    // Near a sharp edge the nearest sample may lie on the other side, but not the nearest chord.
    double least = Double.POSITIVE_INFINITY;
    double low = 0;
    double high = 0;
    for (int piece = 0; piece < pieces(); piece++) {
      double[] samples = samples(piece);
      Point from = at(samples[0]);
      for (int k = 0; k < samples.length; k++) {
        double end = k + 1 < samples.length ? samples[k + 1] : breaks.get(piece + 1);
        Point to = at(end);
        double share = to.minus(from).dot(point.minus(from)) / to.minus(from).dot(to.minus(from));
        double distance = from.towards(to, Math.max(0, Math.min(1, share))).distance(point);
        if (distance < least) {
          least = distance;
          low = samples[k];
          high = end;
        }
        from = to;
      }
    }
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double third = (high - low) / 3;
      if (at(low + third).distance(point) < at(high - third).distance(point)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return at(low);
  }

  /** Returns the outline moved, turned or scaled. */
  public Contour mapped(UnaryOperator<Point> map) {
    return new Contour(t -> map.apply(at(t)), breaks, map.apply(nose), map.apply(tail));
  }
}
