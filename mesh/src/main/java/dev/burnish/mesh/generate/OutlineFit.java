package dev.burnish.mesh.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Passes a spline through an outline's points, and brings it to unit chord. */
final class OutlineFit {
  /** In chords. A thinner trailing edge is the rounding of a sharp one, and is closed. */
  private static final double THINNEST_BASE = 1.5e-4;

  /** In chords. A nose this near the x axis shows that the axis is the file's chord line. */
  private static final double ON_AXIS = 0.05;

  private final Outline outline;
  private final List<Point> upper;
  private final List<Point> lower;

  private OutlineFit(Outline outline) {
    this.outline = outline;
    // Between points that are too close for their digits, the slope is mostly rounding error.
    double closest = Math.min(2e-3 * outline.chord(), 20 * lastDigit(outline));
    upper = thinned(outline.upper(), closest);
    lower = thinned(outline.lower(), closest);
    Point base = last(upper).minus(last(lower));
    if (base.length() < THINNEST_BASE * outline.chord() || base.y() <= 0) {
      Point tail = last(upper).towards(last(lower), 0.5);
      shearTo(upper, tail);
      shearTo(lower, tail);
    }
  }

  static Airfoil airfoil(String name, Outline outline) {
    OutlineFit fit = new OutlineFit(outline);
    return fit.hasSharpNose() ? fit.withSharpNose(name) : fit.withRoundNose(name);
  }

  /** A coarsely tabulated round nose also turns sharply, but goes on turning at the next points. */
  private boolean hasSharpNose() {
    double atNose = Outline.turn(upper.get(1), upper.get(0), lower.get(1));
    double next =
        Outline.turn(upper.get(0), upper.get(1), upper.get(2))
            + Outline.turn(lower.get(0), lower.get(1), lower.get(2));
    return atNose > Math.PI / 2 && next < (Math.PI - atNose) / 4;
  }

  private Airfoil withSharpNose(String name) {
    return new Airfoil(name, sideFromCorner(upper), sideFromCorner(lower));
  }

  private Side sideFromCorner(List<Point> points) {
    double[] knots = new double[points.size()];
    for (int k = 1; k < knots.length; k++) {
      knots[k] = knots[k - 1] + points.get(k).distance(points.get(k - 1));
    }
    Spline spline = new Spline(knots, normalised(points, points.get(0)));
    return new Side(spline, 0, knots[knots.length - 1]);
  }

  private Airfoil withRoundNose(String name) {
    List<Point> points = new ArrayList<>(upper);
    Collections.reverse(points);
    points.addAll(lower.subList(1, lower.size()));
    double[] knots = parabolicKnots(points);
    Spline raw = new Spline(knots, points);
    double nose = foremost(raw, knots[upper.size() - 2], knots[upper.size()]);
    Spline spline = new Spline(knots, normalised(points, raw.at(nose)));
    return new Airfoil(
        name, new Side(spline, nose, 0), new Side(spline, nose, knots[knots.length - 1]));
  }

  /**
   * Returns lengths in the plane of √(z − focus), where a parabolic nose is straight. With them a
   * few points give a round nose, where lengths along the chords would give a pointed one.
   */
  private double[] parabolicKnots(List<Point> points) {
    double halfRadius = 0.55 * outline.thickness() * outline.thickness() * outline.chord();
    Point focus = upper.get(0).plus(new Point(halfRadius, 0));
    double[] knots = new double[points.size()];
    for (int k = 1; k < knots.length; k++) {
      Point a = points.get(k - 1).minus(focus);
      Point b = points.get(k).minus(focus);
      double mixed = Math.sqrt(Math.max(0, 2 * (a.length() * b.length() + a.dot(b))));
      knots[k] = knots[k - 1] + a.distance(b) / Math.sqrt(a.length() + b.length() + mixed);
    }
    return knots;
  }

  /** Bisects for the parameter at which x stops falling. */
  private static double foremost(Spline spline, double from, double to) {
    double reach = 1e-3 * (to - from);
    double low = from;
    double high = to;
    for (int halving = 0; halving < 50; halving++) {
      double middle = (low + high) / 2;
      if (spline.at(middle + reach).x() < spline.at(middle - reach).x()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private List<Point> normalised(List<Point> points, Point nose) {
    double chord = last(upper).towards(last(lower), 0.5).x() - nose.x();
    Point origin = new Point(nose.x(), Math.abs(nose.y()) < ON_AXIS * chord ? 0 : nose.y());
    List<Point> scaled = new ArrayList<>();
    for (Point point : points) {
      scaled.add(point.minus(origin).times(1 / chord));
    }
    return scaled;
  }

  /** Returns the largest power of ten, up to 1, of which every height is a multiple. */
  private static double lastDigit(Outline outline) {
    List<Point> points = outline.upper();
    points.addAll(outline.lower());
    double scale = 1;
    // The first and last points may be means of two.
    for (Point point : points.subList(1, points.size() - 1)) {
      while (point.x() < last(points).x()
          && scale < 1e12
          && Math.abs(point.y() * scale - Math.rint(point.y() * scale)) > 1e-6) {
        scale *= 10;
      }
    }
    return 1 / scale;
  }

  private static List<Point> thinned(List<Point> points, double closest) {
    List<Point> kept = new ArrayList<>(points.subList(0, 1));
    for (Point point : points.subList(1, points.size() - 1)) {
      if (point.distance(last(kept)) >= closest && point.distance(last(points)) >= closest) {
        kept.add(point);
      }
    }
    kept.add(last(points));
    return kept.size() < 3 ? points : kept;
  }

  private static void shearTo(List<Point> points, Point tail) {
    Point shift = tail.minus(last(points));
    double front = points.get(0).x();
    double length = last(points).x() - front;
    for (int k = 1; k < points.size() - 1; k++) {
      points.set(k, points.get(k).plus(shift.times((points.get(k).x() - front) / length)));
    }
    points.set(points.size() - 1, tail);
  }

  private static Point last(List<Point> points) {
    return points.get(points.size() - 1);
  }
}
