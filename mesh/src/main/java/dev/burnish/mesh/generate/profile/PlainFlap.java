package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Spline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * Turns the rear of a section about a hinge half way between its surfaces. The flap's round nose
 * fills the gap on one side; on the other, the two surfaces meet in a corner.
 */
public final class PlainFlap {
  private static final int SAMPLES_PER_SIDE = 400;

  /** As a share of a side: points nearer than this are one. */
  private static final double HAIR = 1e-6;

  /** The slope of a surface is taken over this share of it each way, to see past its corners. */
  private static final double REACH = 0.005;

  private final Profile plain;
  private final Point hinge;

  /** In radians, trailing edge down. */
  private final double angle;

  /** Takes the hinge's x, and degrees with the trailing edge down. */
  public PlainFlap(Profile plain, double x, double degrees) {
    this.plain = plain;
    hinge = plain.upper().at(atX(plain.upper(), x)).towards(lowerAt(plain, x), 0.5);
    angle = Math.toRadians(degrees);
  }

  public Point hinge() {
    return hinge;
  }

  public Profile profile() {
    return Math.abs(angle) < 1e-4
        ? plain
        : new Profile(plain.name(), bent(plain.upper(), angle > 0), bent(plain.lower(), angle < 0));
  }

  private Side bent(Side side, boolean opens) {
    double foot = where(0.5 * atX(side, hinge.x()), 1, f -> isBehindFoot(side, f));
    double radius = side.at(foot).distance(hinge) / heading(side, foot).length();
    Trace trace = new Trace();
    if (opens) {
      trace.follow(side, 0, foot, 0);
      trace.add(radius * Math.abs(angle), share -> turned(side.at(foot), share * angle));
      trace.follow(side, foot, 1, angle);
    } else {
      double cut = radius * StrictMath.tan(Math.abs(angle) / 2);
      double end = Math.max(foot - cut, HAIR);
      double start = where(foot, 1, f -> side.at(f).distance(hinge) > side.at(end).distance(hinge));
      trace.follow(side, 0, end, 0);
      trace.markCorner();
      trace.follow(side, Math.min(start, 1 - 2 * HAIR), 1, angle);
    }
    return trace.side();
  }

  private boolean isBehindFoot(Side side, double fraction) {
    return side.at(fraction).minus(hinge).dot(heading(side, fraction)) > 0;
  }

  /** Returns the change of place for a unit change of the fraction. */
  private static Point heading(Side side, double fraction) {
    return side.at(fraction + REACH).minus(side.at(fraction - REACH)).times(0.5 / REACH);
  }

  private Point turned(Point point, double by) {
    Point arm = point.minus(hinge);
    double cos = StrictMath.cos(by);
    double sin = StrictMath.sin(by);
    return hinge.plus(new Point(cos * arm.x() + sin * arm.y(), cos * arm.y() - sin * arm.x()));
  }

  private static Point lowerAt(Profile profile, double x) {
    return profile.lower().at(atX(profile.lower(), x));
  }

  private static double atX(Side side, double x) {
    return where(0, 1, fraction -> side.at(fraction).x() > x);
  }

  /** Bisects for the place at which something starts to hold. */
  private static double where(double from, double to, DoublePredicate holds) {
    double low = from;
    double high = to;
    for (int halving = 0; halving < 50; halving++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** A side in the making, whose parameter runs at the pace of the plain side's. */
  private final class Trace {
    private final List<Point> points = new ArrayList<>();
    private final List<Double> knots = new ArrayList<>();
    private final Set<Integer> corners = new HashSet<>();

    void follow(Side side, double from, double to, double by) {
      DoubleStream within =
          side.corners().stream()
              .mapToDouble(Double::doubleValue)
              .filter(corner -> corner > from + HAIR && corner < to - HAIR);
      double[] ends = DoubleStream.concat(DoubleStream.of(from, to), within).sorted().toArray();
      for (int k = 1; k < ends.length; k++) {
        double start = ends[k - 1];
        double end = ends[k];
        add(end - start, share -> turned(side.at((1 - share) * start + share * end), by));
        if (k < ends.length - 1) {
          markCorner();
        }
      }
    }

    /** Goes on along a curve, given from 0 to 1, which starts where the last one ended. */
    void add(double length, DoubleFunction<Point> curve) {
      int count = (int) Math.ceil(SAMPLES_PER_SIDE * length);
      double start = knots.isEmpty() ? 0 : knots.get(knots.size() - 1);
      for (int k = knots.isEmpty() ? 0 : 1; k <= count; k++) {
        knots.add(start + length * k / count);
        points.add(curve.apply(k / (double) count));
      }
    }

    void markCorner() {
      corners.add(points.size() - 1);
    }

    Side side() {
      double[] at = knots.stream().mapToDouble(Double::doubleValue).toArray();
      return new Side(new Spline(at, points, corners::contains), 0, at[at.length - 1]);
    }
  }
}
