package dev.burnish.mesh.generate.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds where closed polygons cross or touch themselves or each other. */
public final class Crossings {
  private Crossings() {}

  /** The side of a loop that starts at its point of this index. */
  public record Segment(int loop, int index, Point from, Point to) {
    private double left() {
      return Math.min(from.x(), to.x());
    }

    private double right() {
      return Math.max(from.x(), to.x());
    }

    private boolean isBelow(Segment other) {
      return Math.max(from.y(), to.y()) < Math.min(other.from.y(), other.to.y());
    }

    private double offset(Point point) {
      return to.minus(from).cross(point.minus(from));
    }

    private boolean separates(Segment other) {
      return Math.signum(offset(other.from)) * Math.signum(offset(other.to)) <= 0;
    }
  }

  /** Two sides that meet, though they are not neighbours. */
  public record Crossing(Segment one, Segment other) {
    public Point place() {
      double before = one.offset(other.from);
      double after = one.offset(other.to);
      return before == after ? other.from : other.from.towards(other.to, before / (before - after));
    }
  }

  /** Returns every crossing, from left to right. */
  public static List<Crossing> among(List<List<Point>> loops) {
    List<Segment> segments = new ArrayList<>();
    for (int loop = 0; loop < loops.size(); loop++) {
      List<Point> points = loops.get(loop);
      for (int k = 0; k < points.size(); k++) {
        segments.add(new Segment(loop, k, points.get(k), points.get((k + 1) % points.size())));
      }
    }
    segments.sort(Comparator.comparingDouble(Segment::left));
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment one = segments.get(i);
      for (int j = i + 1; j < segments.size() && segments.get(j).left() <= one.right(); j++) {
        Segment other = segments.get(j);
        int apart = Math.abs(one.index - other.index);
        boolean neighbours =
            one.loop == other.loop && (apart == 1 || apart == loops.get(one.loop).size() - 1);
        if (!neighbours
            && !one.isBelow(other)
            && !other.isBelow(one)
            && one.separates(other)
            && other.separates(one)) {
          crossings.add(new Crossing(one, other));
        }
      }
    }
    return crossings;
  }

  /** Tells whether a point lies inside a loop. */
  public static boolean encloses(List<Point> loop, Point point) {
    boolean inside = false;
    Point before = loop.get(loop.size() - 1);
    for (Point after : loop) {
      boolean rises = after.y() > point.y();
      if (rises != (before.y() > point.y())
          && rises == (after.minus(before).cross(point.minus(before)) > 0)) {
        inside = !inside;
      }
      before = after;
    }
    return inside;
  }
}
