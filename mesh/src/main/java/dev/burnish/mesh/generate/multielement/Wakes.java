package dev.burnish.mesh.generate.multielement;

import dev.burnish.mesh.generate.curves.Contour;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.multielement.Cones.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Asks for small cells along the wakes, and along the shear layers that span coves. A wake follows
 * the potential flow at a usual angle of attack, so that one mesh serves a whole polar: over the
 * elements behind it, that angle hardly moves it.
 */
final class Wakes {
  /** A turbulent wake is as thick as the root of its length times its element's chord. */
  private static final double SIZE_PER_ROOT = 0.00145;

  /** The angle by which a wake may stray from its streamline. */
  private static final double SPREAD = 0.021;

  private static final double MOST_SWELLING = 3;

  /**
   * A wake acts less on the walls as it leaves them, so beyond this reach its cells grow faster.
   */
  private static final double WALL_REACH = 0.05;

  private static final double GROWTH_FROM_WALLS = 0.03;

  // The air in a cove is slow, and where its shear layer lies is less certain.
  private static final double COVE_SIZE_PER_ROOT = 0.008;
  private static final double COVE_GROWTH = 0.035;
  private static final double COVE_SPREAD = 0.1;

  private static final double LENGTH = 3;
  private static final double USUAL_ALPHA = Math.toRadians(10);
  private static final double PANEL_FINENESS = 0.15;

  /** In an element's chords: the end of it that gives the wake its direction. */
  private static final double EDGE = 0.05;

  /** A corner sheds a shear layer if it turns by more. */
  private static final double LIP_TURN = Math.toRadians(60);

  private Wakes() {}

  static List<Source> of(List<Contour> contours, Sizes sizes) {
    List<List<Point>> polygons =
        contours.stream().map(contour -> WallPoints.of(contour, sizes, PANEL_FINENESS)).toList();
    List<Point> behind = contours.stream().map(one -> behind(one, contours)).toList();
    PotentialFlow flow = new PotentialFlow(polygons, behind);
    // Wings that push down meet the wind from above.
    double alpha = USUAL_ALPHA * StrictMath.tanh(flow.lift(new Point(1, 0)));
    Point wind = new Point(StrictMath.cos(alpha), StrictMath.sin(alpha));
    List<Point> walls = contours.stream().flatMap(contour -> contour.polygon().stream()).toList();
    List<Source> sources = new ArrayList<>();
    for (int k = 0; k < contours.size(); k++) {
      sources.addAll(streamline(contours.get(k), behind.get(k), flow, wind, walls));
      sources.addAll(shearLayers(contours.get(k)));
    }
    return sources;
  }

  private static List<Source> streamline(
      Contour element, Point behind, PotentialFlow flow, Point wind, List<Point> walls) {
    double scale = SIZE_PER_ROOT * Math.sqrt(element.chord());
    double lead = behind.distance(element.tail());
    List<Source> sources = new ArrayList<>();
    Point point = element.tail();
    double step = lead / 16;
    double fastest = 0;
    double swelling = 1;
    for (double distance = step; distance < LENGTH; distance += step) {
      if (distance <= lead) {
        point = element.tail().towards(behind, distance / lead);
      } else {
        point = flow.outside(point, step);
        Point half =
            flow.outside(point.plus(flow.velocity(point, wind).unit().times(step / 2)), step);
        Point velocity = flow.velocity(half, wind);
        point = point.plus(velocity.unit().times(step));
        // A wake thickens as the flow round it slows down, and may even come to a stop.
        fastest = Math.max(fastest, velocity.length());
        swelling = Math.max(swelling, Math.min(MOST_SWELLING, fastest / velocity.length()));
      }
      double away = walls.stream().mapToDouble(point::distance).min().orElseThrow();
      double beyond = away * away / (away + WALL_REACH);
      double size = scale * Math.sqrt(distance) * swelling + GROWTH_FROM_WALLS * beyond;
      double radius = size + SPREAD * distance * swelling;
      sources.add(new Source(point, size, radius));
      step = Math.min(radius / 2, 3 * size);
    }
    return sources;
  }

  /** Returns a point just behind the trailing edge, on the line that bisects it. */
  private static Point behind(Contour element, List<Contour> all) {
    Point tail = element.tail();
    double reach = EDGE * element.chord();
    List<Point> polygon = element.polygon();
    Point direction = new Point(0, 0);
    Point before = polygon.get(polygon.size() - 1);
    for (Point point : polygon) {
      if ((point.distance(tail) < reach) != (before.distance(tail) < reach)) {
        direction = direction.plus(tail.minus(point).unit());
      }
      before = point;
    }
    double lead =
        all.stream()
            .filter(other -> !other.equals(element))
            .flatMap(other -> other.polygon().stream())
            .mapToDouble(point -> point.distance(tail) / 2)
            .reduce(reach / 8, Math::min);
    return tail.plus(direction.unit().times(lead));
  }

  /** The flow leaves a cove's lip along its outer side, and is taken to land near the tail. */
  private static List<Source> shearLayers(Contour element) {
    List<Source> sources = new ArrayList<>();
    for (int piece = 0; piece < element.pieces(); piece++) {
      Point lip = element.at(element.breaks().get(piece));
      double span = lip.distance(element.tail());
      if (element.arriving(piece).turnTo(element.leaving(piece)) < LIP_TURN
          || Math.min(span, lip.distance(element.nose())) < EDGE * element.chord()) {
        continue;
      }
      Point along =
          Collections.max(
              List.of(element.arriving(piece), element.leaving(piece).times(-1)),
              Comparator.comparingDouble(Point::x));
      Point guide = lip.plus(along.times(span / 8));
      for (double t = 0.01; t < 1; t += 0.01) {
        Point point = lip.towards(guide, t).towards(guide.towards(element.tail(), t), t);
        double distance = point.distance(lip);
        double size = COVE_SIZE_PER_ROOT * Math.sqrt(span * distance) + COVE_GROWTH * distance;
        sources.add(new Source(point, size, size + COVE_SPREAD * distance));
      }
    }
    return sources;
  }
}
