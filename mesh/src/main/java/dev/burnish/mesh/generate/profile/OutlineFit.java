package dev.burnish.mesh.generate.profile;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Spline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Passes a spline through an outline's points, and brings it to unit chord. */
public final class OutlineFit {
  /** In chords. A thinner trailing edge is the rounding of a sharp one, and is closed. */
  private static final double THINNEST_BASE = 1.5e-4;

  /** In chords. A nose this near the x axis shows that the axis is the file's chord line. */
  private static final double ON_AXIS = 0.05;

  /** In chords. A table with no point this near its nose does not describe a round one. */
  private static final double UNTABULATED_NOSE = 0.15;

  private final Outline outline;
  private final List<Point> upper;
  private final List<Point> lower;
  private final boolean sharpNose;
  private final Set<Point> corners = new HashSet<>();

  private OutlineFit(Outline outline) {
    this.outline = outline;
    // Between points that are too close for their digits, the slope is mostly rounding error.
    double rounding = Math.min(1e-4 * outline.chord(), lastDigit(outline));
    double closest = 20 * rounding;
    upper = thinned(outline.upper(), closest);
    lower = thinned(outline.lower(), closest);
    Point base = last(upper).minus(last(lower));
    if (base.length() < THINNEST_BASE * outline.chord() || base.y() <= 0) {
      Point tail = last(upper).towards(last(lower), 0.5);
      shearTo(upper, tail);
      shearTo(lower, tail);
    }
    sharpNose = hasSharpNose();
    corners.addAll(Corners.of(upper, sharpNose, rounding));
    corners.addAll(Corners.of(lower, sharpNose, rounding));
  }

  public static Profile profile(String name, Outline outline) {
    OutlineFit fit = new OutlineFit(outline);
    return fit.sharpNose ? fit.withSharpNose(name) : fit.withRoundNose(name);
  }

  /** A coarsely tabulated round nose also turns sharply, but goes on turning at the next points. */
  private boolean hasSharpNose() {
    double nearest = Math.min(upper.get(1).x(), lower.get(1).x()) - upper.get(0).x();
    if (nearest > UNTABULATED_NOSE * outline.chord()) {
      return true;
    }
    double atNose = Outline.turn(upper.get(1), upper.get(0), lower.get(1));
    double next = firstTurn(upper) + firstTurn(lower);
    // Only straight faces show that so blunt a nose is a wedge.
    double mostNext = atNose > 2 * Math.PI / 3 ? (Math.PI - atNose) / 4 : Math.toRadians(2);
    return atNose > Math.PI / 2 && next < mostNext;
  }

  private static double firstTurn(List<Point> side) {
    return side.size() < 3 ? 0 : Outline.turn(side.get(0), side.get(1), side.get(2));
  }

  private Profile withSharpNose(String name) {
    return new Profile(name, sideFromCorner(upper), sideFromCorner(lower));
  }

  private Side sideFromCorner(List<Point> points) {
    double[] knots = new double[points.size()];
    for (int k = 1; k < knots.length; k++) {
      knots[k] = knots[k - 1] + points.get(k).distance(points.get(k - 1));
    }
    Spline spline =
        new Spline(knots, normalised(points, points.get(0)), k -> corners.contains(points.get(k)));
    return new Side(spline, 0, knots[knots.length - 1]);
  }

  private Profile withRoundNose(String name) {
    List<Point> points = new ArrayList<>(upper);
    Collections.reverse(points);
    points.addAll(lower.subList(1, lower.size()));
    double[] knots = parabolicKnots(points, upper.get(0), outline.thickness(), outline.chord());
    IntPredicate isCorner = k -> corners.contains(points.get(k));
    Spline raw = new Spline(knots, points, isCorner);
    double nose = foremost(raw, knots[upper.size() - 2], knots[upper.size()]);
    Spline spline = new Spline(knots, normalised(points, raw.at(nose)), isCorner);
    return new Profile(
        name, new Side(spline, nose, 0), new Side(spline, nose, knots[knots.length - 1]));
  }

  /**
   * Returns lengths in the plane of √(z − focus), where a parabolic nose is straight. With them a
   * few points give a round nose, where lengths along the chords would give a pointed one.
   */
  static double[] parabolicKnots(List<Point> points, Point nose, double thickness, double chord) {
    double halfRadius = 0.55 * thickness * thickness * chord;
    Point focus = nose.plus(new Point(halfRadius, 0));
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
    return points.stream().map(point -> point.minus(origin).times(1 / chord)).toList();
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

  static List<Point> thinned(List<Point> points, double closest) {
    List<Point> kept = new ArrayList<>(points.subList(0, 1));
    for (int k = 1; k < points.size() - 1; k++) {
      Point point = points.get(k);
      double gap = Math.min(point.distance(last(kept)), point.distance(last(points)));
      // Rounding cannot make a step's corner between points that are several digits apart.
      boolean step =
          gap >= closest / 4 && Outline.turn(last(kept), point, points.get(k + 1)) > Math.PI / 3;
      if (gap >= closest || step) {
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
