package dev.burnish.mesh.generate.profile;

import com.google.common.collect.Lists;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.profile.CoordinateFile.Entry;
import java.util.ArrayList;
import java.util.List;

/**
 * The two surfaces in a coordinate file, each from the foremost point, checked to be an airfoil.
 */
public final class Outline {
  /** The share of its box that a usual section fills. */
  static final double USUAL_FILL = 0.68;

  /** In chords: how far the rounding of coordinates can move a point. */
  private static final double ROUNDING = 2e-4;

  private static final double SHARP_TAIL_TURN = Math.toRadians(140);
  static final double SPIKE_TURN = Math.toRadians(50);

  /** The least share of a stray point's turn that each of its neighbours turns back. */
  static final double STRAY_RECOIL = 0.1;

  private final CoordinateFile file;
  private final List<Entry> loop;
  private final double front;
  private final double chord;
  private final List<Entry> upper;
  private final List<Entry> lower;

  public Outline(CoordinateFile file) {
    this.file = file;
    loop = PointLoop.of(file);
    int nose = 0;
    int tail = 0;
    for (int k = 0; k < loop.size(); k++) {
      nose = point(k).x() < point(nose).x() ? k : nose;
      tail = point(k).x() > point(tail).x() ? k : tail;
    }
    front = point(nose).x();
    chord = point(tail).x() - front;
    if (!(thickness() > 1e-3 && thickness() < 0.7)) {
      throw file.refusal(
          file.entries().get(0),
          "these points are no airfoil: their thickness must be 0.1% to 70% of their length in x");
    }
    upper = surface(nose, corner(tail, 1), -1);
    lower = surface(nose, corner(tail, -1), 1);
    requireSmooth(upper);
    requireSmooth(lower);
    requireApart();
    // A double wedge may be sharper at either end.
    boolean polygon = Math.max(upper.size(), lower.size()) - 1 <= Corners.MOST_POLYGON_SIDES;
    if (!polygon && depth(front + 0.05 * chord) < depth(front + 0.95 * chord) / 2) {
      throw file.refusal(
          upper.get(0), "the sharper end has the least x; the nose must point towards negative x");
    }
  }

  List<Point> upper() {
    return points(upper);
  }

  List<Point> lower() {
    return points(lower);
  }

  double chord() {
    return chord;
  }

  /** Returns an estimate, in chords. */
  double thickness() {
    return PointLoop.area(loop) / (USUAL_FILL * chord * chord);
  }

  /** Walks from the rearmost point along a blunt edge's base, if there is one, to its corner. */
  private int corner(int tail, int direction) {
    if (turn(point(tail - 1), point(tail), point(tail + 1)) > SHARP_TAIL_TURN) {
      return tail;
    }
    // Half way between the x axis and the mean line, so that a lowered flap's top is no base.
    Point meanLine = middle(tail, 0.97).minus(middle(tail, 0.9)).unit();
    Point axis = meanLine.plus(new Point(1, 0));
    int corner = tail;
    while (true) {
      Point step = point(corner + direction).minus(point(corner));
      boolean steep = direction * axis.cross(step) > Math.abs(axis.dot(step));
      if (!steep || point(corner + direction).x() < front + 0.9 * chord) {
        return Math.floorMod(corner, loop.size());
      }
      corner += direction;
    }
  }

  /** Returns the point half way between the surfaces, at a share of the chord. */
  private Point middle(int tail, double station) {
    double x = front + station * chord;
    return crossing(tail, 1, x).towards(crossing(tail, -1, x), 0.5);
  }

  private Point crossing(int tail, int direction, double x) {
    int k = tail;
    while (point(k + direction).x() > x) {
      k += direction;
    }
    Point ahead = point(k + direction);
    return ahead.towards(point(k), (x - ahead.x()) / (point(k).x() - ahead.x()));
  }

  private List<Entry> surface(int nose, int tail, int direction) {
    List<Entry> surface = new ArrayList<>();
    for (int k = nose; k != tail; k = Math.floorMod(k + direction, loop.size())) {
      surface.add(loop.get(k));
    }
    surface.add(loop.get(tail));
    return surface;
  }

  private void requireSmooth(List<Entry> surface) {
    if (surface.size() < 3) {
      throw file.refusal(
          surface.get(0), "each surface needs a point between its nose and its tail");
    }
    for (int k = 1; k < surface.size(); k++) {
      Point step = surface.get(k).point().minus(surface.get(k - 1).point());
      // The face of a step or a tab, square to a sloping surface, may lean back a little.
      if (-step.x() > ROUNDING * chord + Math.abs(step.y()) / 3) {
        throw file.refusal(
            surface.get(k),
            "the surface doubles back from line "
                + surface.get(k - 1).line()
                + "; a point is mistyped or out of order, or the file holds more than one airfoil."
                + " For a cove, give the file in a list: airfoil = [\"FILE\"]");
      }
    }
    int sharpest = 0;
    double sharpestTurn = SPIKE_TURN;
    for (int k = 1; k < surface.size() - 1; k++) {
      double turn = signedTurn(surface, k);
      double station = (surface.get(k).point().x() - front) / chord;
      // A stray point bends the surface back on both its sides; a hinge or a step does not.
      boolean stray =
          (k == 1 || signedTurn(surface, k - 1) / turn < -STRAY_RECOIL)
              && (k == surface.size() - 2 || signedTurn(surface, k + 1) / turn < -STRAY_RECOIL);
      if (stray && Math.abs(turn) > sharpestTurn && station > 0.05 && station < 0.99) {
        sharpest = k;
        sharpestTurn = Math.abs(turn);
      }
    }
    if (sharpest > 0) {
      throw file.refusal(
          surface.get(sharpest),
          "the surface turns by "
              + Math.round(Math.toDegrees(sharpestTurn))
              + " degrees here; is this point mistyped?");
    }
  }

  private static double signedTurn(List<Entry> surface, int k) {
    Point before = surface.get(k).point().minus(surface.get(k - 1).point());
    Point after = surface.get(k + 1).point().minus(surface.get(k).point());
    return before.turnTo(after);
  }

  private void requireApart() {
    for (Entry entry : lower) {
      double x = entry.point().x();
      if (x > front + 0.02 * chord && entry.point().y() > height(upper, x) + 5 * ROUNDING * chord) {
        throw file.refusal(entry, "the lower surface crosses the upper one here");
      }
    }
  }

  private double depth(double x) {
    return height(upper, x) - height(lower, x);
  }

  private static double height(List<Entry> surface, double x) {
    for (int k = 1; k < surface.size(); k++) {
      Point before = surface.get(k - 1).point();
      Point after = surface.get(k).point();
      if (after.x() > x) {
        return before.towards(after, (x - before.x()) / (after.x() - before.x())).y();
      }
    }
    return surface.get(surface.size() - 1).point().y();
  }

  private Point point(int index) {
    return loop.get(Math.floorMod(index, loop.size())).point();
  }

  public static double turn(Point before, Point here, Point after) {
    return here.minus(before).angle(after.minus(here));
  }

  private static List<Point> points(List<Entry> entries) {
    return new ArrayList<>(Lists.transform(entries, Entry::point));
  }
}
