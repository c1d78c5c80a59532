package dev.burnish.mesh.generate.profile;

import com.google.common.collect.Lists;
import dev.burnish.mesh.generate.curves.Contour;
import dev.burnish.mesh.generate.curves.Crossings;
import dev.burnish.mesh.generate.curves.Crossings.Crossing;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Spline;
import dev.burnish.mesh.generate.profile.CoordinateFile.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Passes a spline round one element of an airfoil, where its file has it. The element may lie at
 * any angle and have coves, so it is judged along its own chord, from the nose at 0 to the tail at
 * 1.
 */
public final class ElementOutline {
  private static final Point ORIGIN = new Point(0, 0);
  private static final double CERTAIN_TURN = Math.toRadians(35);

  /** No table of a round nose turns by more at one point. */
  private static final double MOST_NOSE_TURN = Math.toRadians(145);

  /** In chords: the reach of the nose and the tail. */
  private static final double END = 0.1;

  /** In chords: the most that a base is thick, or that rounding makes a cusp's two sides touch. */
  private static final double EDGE = 0.04;

  /** In chords. No nose is rounder than that of a section so thick, which is a circle's. */
  private static final double THICKEST = 0.95;

  /** A smooth loop's spline runs this many points past its ends, to have no kink there. */
  private static final int OVERLAP = 4;

  private final CoordinateFile file;
  private final Point nose;
  private final Point along;
  private final List<Entry> loop;

  /** In chords: the file's last digit, and the distance within which it decides the slope. */
  private final double rounding;

  private final double closest;

  /** Refuses points that are no outline. */
  public ElementOutline(CoordinateFile file) {
    this.file = file;
    List<Entry> given = PointLoop.of(file);
    List<Point> points = Lists.transform(given, Entry::point);
    Point one = farthest(points, points.get(0));
    Point other = farthest(points, one);
    one = farthest(points, other);
    // An element that hangs nearly straight down has its nose at the thicker end.
    boolean upright = Math.abs(one.x() - other.x()) < 0.5 * one.distance(other);
    boolean oneLeads =
        upright ? width(points, one, other) > width(points, other, one) : one.x() < other.x();
    nose = oneLeads ? one : other;
    Point tail = oneLeads ? other : one;
    along = tail.minus(nose);
    loop = new ArrayList<>(Lists.transform(given, e -> new Entry(local(e.point()), e.line())));
    Collections.rotate(loop, -points.indexOf(tail));
    double digit = lastDigit() / along.length();
    // A few round numbers are exact; only a dense table shows that so coarse a digit is rounded.
    boolean dense = digit < 2e-3 && 10 * digit * loop.size() > 1;
    rounding = dense ? digit : Math.min(1e-4, digit);
    closest = 20 * rounding;
    untangleTail();
    refuseStrayPoints();
  }

  /** Tells whether the sharper end is the one with the least x. */
  public boolean facesBackwards() {
    List<Point> points = points();
    return loop.size() > 2 * Corners.MOST_POLYGON_SIDES
        && width(points, ORIGIN, points.get(0)) < width(points, points.get(0), ORIGIN) / 2;
  }

  /** Returns the spline, which keeps corners. */
  public Contour contour() {
    int front = points().indexOf(ORIGIN);
    List<Entry> upper = Lists.reverse(loop.subList(0, front + 1));
    List<Entry> lower = new ArrayList<>(loop.subList(front, loop.size()));
    lower.add(loop.get(0));
    boolean sharpNose = isCorner(points(), front);
    Set<Point> corners = new HashSet<>();
    List<List<Point>> surfaces = new ArrayList<>();
    for (List<Entry> surface : List.of(upper, lower)) {
      List<Point> kept = OutlineFit.thinned(Lists.transform(surface, Entry::point), closest);
      corners.addAll(Corners.of(kept, sharpNose, rounding));
      surfaces.add(kept);
    }
    List<Point> points = new ArrayList<>(Lists.reverse(surfaces.get(0)));
    points.addAll(surfaces.get(1).subList(1, surfaces.get(1).size() - 1));
    IntStream.range(0, points.size())
        .filter(k -> isCorner(points, k))
        .forEach(k -> corners.add(points.get(k)));
    // Where the curve would cross itself, as at a cusp, it runs straight from point to point.
    while (true) {
      Contour contour = fit(points, corners);
      List<Crossing> crossings = Crossings.among(List.of(contour.polygon()));
      if (crossings.isEmpty() || corners.containsAll(points)) {
        return contour.mapped(this::placed);
      }
      corners.addAll(
          points.stream()
              .filter(point -> !corners.contains(point))
              .sorted(Comparator.comparingDouble(crossings.get(0).place()::distance))
              .limit(2)
              .toList());
    }
  }

  private Contour fit(List<Point> points, Set<Point> corners) {
    int count = points.size();
    int first =
        IntStream.range(0, count).filter(k -> corners.contains(points.get(k))).min().orElse(0);
    int overlap = corners.isEmpty() ? OVERLAP : 0;
    List<Point> path =
        IntStream.rangeClosed(first - overlap, first + count + overlap)
            .mapToObj(k -> points.get(Math.floorMod(k, count)))
            .toList();
    double thickness = Math.min(THICKEST, PointLoop.area(loop) / Outline.USUAL_FILL);
    double[] knots = OutlineFit.parabolicKnots(path, ORIGIN, thickness, 1);
    Spline spline = new Spline(knots, path, k -> corners.contains(path.get(k)));
    List<Double> breaks =
        IntStream.rangeClosed(overlap, overlap + count)
            .filter(k -> (k - overlap) % count == 0 || corners.contains(path.get(k)))
            .mapToObj(k -> knots[k])
            .toList();
    Point tail = points.get(0);
    Point baseEnd =
        IntStream.range(1, count)
            .filter(k -> isCorner(points, k))
            .mapToObj(points::get)
            .filter(point -> point.distance(tail) < EDGE)
            .min(Comparator.comparingDouble(tail::distance))
            .orElse(tail);
    return new Contour(spline::at, breaks, ORIGIN, tail.towards(baseEnd, 0.5));
  }

  /** A coarsely tabulated round nose also turns sharply, but goes on turning on both sides. */
  private static boolean isCorner(List<Point> points, int k) {
    double turn = turn(points, k);
    double before = turn(points, k - 1);
    double after = turn(points, k + 1);
    boolean goesOn =
        (points.get(k).equals(ORIGIN) && turn > Math.PI / 2)
            ? before + after > Math.min(Math.PI - turn, Math.PI / 3) / 4
            : Math.min(before, after) > turn / 12;
    boolean roundNose =
        goesOn
            && points.get(k).x() < END
            && points.size() > 2 * Corners.MOST_POLYGON_SIDES
            && turn > 0
            && turn < MOST_NOSE_TURN;
    return Math.abs(turn) > CERTAIN_TURN && !roundNose;
  }

  /** Drops the points of a thin trailing edge that rounding has made touch; refuses the rest. */
  private void untangleTail() {
    Point tail = loop.get(0).point();
    while (true) {
      List<Crossing> crossings = Crossings.among(List.of(points()));
      if (crossings.isEmpty()) {
        return;
      }
      int last = loop.size() - 1;
      double before = loop.get(last).point().distance(tail);
      double after = loop.get(1).point().distance(tail);
      Crossing farthest =
          Collections.max(crossings, Comparator.comparingDouble(c -> c.place().distance(tail)));
      if (farthest.place().distance(tail) > EDGE || Math.min(before, after) > EDGE) {
        throw file.refusal(
            loop.get(farthest.one().index()),
            ("the outline crosses itself at " + placed(farthest.place()).described())
                + (", where it meets the side from line "
                    + loop.get(farthest.other().index()).line())
                + "; a point is mistyped or out of order");
      }
      loop.remove(before < after ? last : 1);
    }
  }

  /** After a stray point the surface goes on as before; after a cove's corner it does not. */
  private void refuseStrayPoints() {
    List<Point> points = points();
    for (int k = 2; k < points.size() - 1; k++) {
      double before = turn(points, k - 1);
      double turn = turn(points, k);
      double after = turn(points, k + 1);
      if (Math.abs(turn) > Outline.SPIKE_TURN
          && Math.max(before / turn, after / turn) < -Outline.STRAY_RECOIL
          && Math.abs(before + turn + after) < CERTAIN_TURN / 2
          && points.get(k).distance(points.get(k - 1)) > closest
          && points.get(k).x() < 1 - EDGE) {
        throw file.refusal(
            loop.get(k),
            ("the surface turns by " + Math.round(Math.toDegrees(Math.abs(turn))))
                + " degrees here; is this point mistyped?");
      }
    }
  }

  /** Returns the largest power of ten, up to 1, of which every height in the file is a multiple. */
  private double lastDigit() {
    double scale = 1;
    for (Entry entry : file.entries()) {
      double y = entry.point().y();
      while (scale < 1e12 && Math.abs(y * scale - Math.rint(y * scale)) > 1e-6) {
        scale *= 10;
      }
    }
    return 1 / scale;
  }

  private List<Point> points() {
    return List.copyOf(Lists.transform(loop, Entry::point));
  }

  private Point local(Point point) {
    Point offset = point.minus(nose);
    // Adding zero turns -0 into 0, so that the nose equals the origin.
    return new Point(along.dot(offset), along.cross(offset))
        .times(1 / along.dot(along))
        .plus(ORIGIN);
  }

  private Point placed(Point point) {
    return nose.plus(along.times(point.x())).plus(along.left().times(point.y()));
  }

  private static double turn(List<Point> points, int k) {
    Point here = points.get(Math.floorMod(k, points.size()));
    return here.minus(points.get(Math.floorMod(k - 1, points.size())))
        .turnTo(points.get(Math.floorMod(k + 1, points.size())).minus(here));
  }

  /** Returns the thickness of a loop a little way from one end toward the other. */
  private static double width(List<Point> points, Point end, Point otherEnd) {
    Point axis = otherEnd.minus(end).unit();
    Point station = end.towards(otherEnd, END / 2);
    double width = 0;
    Point before = points.get(points.size() - 1).minus(station);
    for (Point point : points) {
      Point after = point.minus(station);
      double from = axis.dot(before);
      double to = axis.dot(after);
      if ((from < 0) != (to < 0)) {
        width += Math.signum(from - to) * axis.cross(before.towards(after, from / (from - to)));
      }
      before = after;
    }
    return width;
  }

  private static Point farthest(List<Point> points, Point from) {
    return Collections.max(points, Comparator.comparingDouble(from::distance));
  }
}
