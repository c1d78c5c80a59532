package dev.burnish.app.report;

import dev.burnish.app.terminal.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The converged points of a sweep through angles, and the figures that a designer reads off. */
record LiftCurve(List<Point> points) {
  /** The slope is taken within so many degrees of 0, where the flow is attached. */
  private static final double LINEAR = 5;

  record Point(double alpha, double lift, double drag) {
    double ratio() {
      return lift / drag;
    }
  }

  record Landmark(String name, String value, String remark) {}

  LiftCurve {
    points = points.stream().sorted(Comparator.comparingDouble(Point::alpha)).toList();
  }

  /** Returns none for a single point. Without friction, lift over drag means nothing. */
  List<Landmark> landmarks(boolean viscous) {
    if (points.size() < 2) {
      return List.of();
    }
    List<Landmark> landmarks = new ArrayList<>();
    slope().ifPresent(landmarks::add);
    landmarks.add(greatestLift());
    if (viscous) {
      bestRatio().ifPresent(landmarks::add);
    }
    return landmarks;
  }

  /** Fits a line to the points nearest 0, on the branch that rises to the greatest lift. */
  private Optional<Landmark> slope() {
    List<Point> below = points.subList(0, points.indexOf(greatest(points, Point::lift)) + 1);
    List<Point> rising =
        below.subList(below.indexOf(greatest(below, point -> -point.lift)), below.size());
    if (rising.size() < 2) {
      return Optional.empty();
    }
    double second = rising.stream().mapToDouble(p -> Math.abs(p.alpha)).sorted().toArray()[1];
    List<Point> near =
        rising.stream().filter(p -> Math.abs(p.alpha) <= Math.max(LINEAR, second)).toList();
    double middle = near.stream().mapToDouble(Point::alpha).average().orElseThrow();
    double slope =
        near.stream().mapToDouble(p -> (p.alpha - middle) * p.lift).sum()
            / near.stream().mapToDouble(p -> (p.alpha - middle) * (p.alpha - middle)).sum();
    return Optional.of(
        new Landmark(
            "Lift slope",
            Digits.fixed(slope, 4),
            "per degree, from " + angle(near.get(0)) + " to " + angle(near.get(near.size() - 1))));
  }

  private Landmark greatestLift() {
    Point top = greatest(points, Point::lift);
    String reach =
        isAtAnEnd(top)
            ? ", where the converged points end: the sweep did not reach the maximum"
            : "; the lift falls beyond it";
    return new Landmark("Greatest lift", Digits.fixed(top.lift, 3), "at " + angle(top) + reach);
  }

  private Optional<Landmark> bestRatio() {
    List<Point> lifting = points.stream().filter(p -> p.lift > 0 && p.drag > 0).toList();
    if (lifting.isEmpty()) {
      return Optional.empty();
    }
    Point best = greatest(lifting, Point::ratio);
    return Optional.of(
        new Landmark(
            "Best lift over drag",
            Digits.fixed(best.ratio(), 1),
            ("at " + angle(best) + " and cl " + Digits.fixed(best.lift, 3))
                + (isAtAnEnd(best) ? ", where the converged points end" : "")));
  }

  private boolean isAtAnEnd(Point point) {
    return point.equals(points.get(0)) || point.equals(points.get(points.size() - 1));
  }

  private static Point greatest(List<Point> among, ToDoubleFunction<Point> value) {
    return Collections.max(among, Comparator.comparingDouble(value));
  }

  private static String angle(Point point) {
    return Digits.general(point.alpha, 4) + "°";
  }
}
