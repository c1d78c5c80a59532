package dev.burnish.rans.geometry;

import java.util.Arrays;
import java.util.function.Predicate;

/** Points in any order along a curve or over a surface, with values to interpolate between. */
public final class Scatter {
  /** A point with a smaller sine than this off a line lies on it, but for rounded digits. */
  private static final double ON_THE_LINE = 1e-4;

  private final double[] points;
  private final int size;
  private final int count;

  /** Takes points of one to three coordinates. */
  public Scatter(double[] points, int size) {
    this.points = points;
    this.size = size;
    count = points.length / size;
  }

  /** Returns the number of the point that is nearest to a place. */
  public int nearest(Vec place) {
    return nearest(place, point -> true);
  }

  /** Returns a point, with zeros for the coordinates that it lacks. */
  public Vec point(int number) {
    int at = number * size;
    return new Vec(points[at], size > 1 ? points[at + 1] : 0, size > 2 ? points[at + 2] : 0);
  }

  /**
   * Interpolates linearly between the nearest point, the nearest on the other side of the place,
   * and the nearest on its side of their line. The result lies between their values.
   *
   * @param values as many for each point in turn
   */
  public double[] interpolate(double[] values, Vec place) {
    int first = nearest(place);
    Vec origin = point(first);
    Vec offset = place.minus(origin);
    int second = nearest(place, point -> point.minus(origin).dot(offset) > 0);
    if (second < 0) {
      return blend(values, new int[] {first}, 1);
    }
    Vec side = point(second).minus(origin);
    double share = offset.dot(side) / side.dot(side);
    Vec rest = across(offset, side);
    int third =
        rest.length() <= ON_THE_LINE * offset.length()
            ? -1
            : nearest(place, point -> leadsToward(point.minus(origin), side, rest));
    if (third < 0) {
      return blend(values, new int[] {first, second}, 1 - share, share);
    }
    Vec other = point(third).minus(origin);
    Vec rise = across(other, side);
    double ofThird = rest.dot(rise) / rise.dot(rise);
    double ofSecond = share - ofThird * other.dot(side) / side.dot(side);
    return blend(
        values, new int[] {first, second, third}, 1 - ofSecond - ofThird, ofSecond, ofThird);
  }

  private static boolean leadsToward(Vec offset, Vec side, Vec goal) {
    return across(offset, side).dot(goal) > ON_THE_LINE * offset.length() * goal.length();
  }

  private static Vec across(Vec vector, Vec side) {
    return vector.minus(side.times(vector.dot(side) / side.dot(side)));
  }

  private int nearest(Vec place, Predicate<Vec> eligible) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int number = 0; number < count; number++) {
      Vec point = point(number);
      Vec gap = point.minus(place);
      if (gap.dot(gap) < least && eligible.test(point)) {
        least = gap.dot(gap);
        nearest = number;
      }
    }
    return nearest;
  }

  private double[] blend(double[] values, int[] numbers, double... weights) {
    double whole = Arrays.stream(weights).map(weight -> Math.max(weight, 0)).sum();
    double[] blend = new double[values.length / count];
    for (int k = 0; k < numbers.length; k++) {
      for (int i = 0; i < blend.length; i++) {
        blend[i] += Math.max(weights[k], 0) / whole * values[numbers[k] * blend.length + i];
      }
    }
    return blend;
  }
}
