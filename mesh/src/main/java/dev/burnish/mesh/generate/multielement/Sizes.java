package dev.burnish.mesh.generate.multielement;

import dev.burnish.mesh.generate.curves.Contour;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Spacings;
import dev.burnish.mesh.generate.multielement.Cones.Source;
import dev.burnish.mesh.generate.profile.Outline;
import java.util.ArrayList;
import java.util.List;

/**
 * The size that cells should have: small where walls curve or face each other, at corners and in
 * wakes. Lengths are in chords at fineness 1; a growth is their change per unit of distance.
 */
final class Sizes {
  /** A corner that turns by more has no layers, but cells as small as the first layer's. */
  static final double SHARP_TURN = Math.toRadians(30);

  /** Half a plain airfoil's: the thickness of boundary layers decides where a flap's flow parts. */
  private static final double LAYER_GROWTH = 0.1;

  /** Slats and flaps speed the flow up, and so raise the friction above a plain airfoil's. */
  private static final double HEIGHT_OVER_PLAIN = 0.3;

  private static final double TALLEST_FIRST_LAYER = 2e-4;

  private static final double WIDEST = 0.01;
  private static final double WIDEST_IN_OWN_CHORDS = 0.022;
  private static final double NARROWEST = 1e-4;
  private static final double TURN_PER_CELL = Math.toRadians(3.5);
  private static final double CELLS_ACROSS_GAP = 8;

  /** A corner that turns by this much halves the widest spacing. */
  private static final double HALVING_TURN = Math.toRadians(4);

  /** Curvature is measured across this share of the outline, to see past rounded coordinates. */
  private static final double CURVATURE_REACH = 1.0 / 500;

  private static final double GROWTH_FROM_WALLS = 0.09;
  private static final double GROWTH_FROM_CORNERS = 0.25;
  private static final double GROWTH_FROM_WAKES = 0.14;

  /** Is added to those beyond the near reach. */
  private static final double FAR_GROWTH = 0.08;

  private static final double NEAR_REACH = 3;

  /** The layers' cells in a wake may be this much longer than thick. */
  private static final double WAKE_STRETCH = 12;

  private final double firstHeight;
  private final Cones walls;
  private final Cones corners;
  private final Cones wakes;

  /** Takes the Reynolds number on the chord, which is zero for inviscid flow. */
  Sizes(List<Contour> contours, double reynolds) {
    firstHeight =
        Math.min(TALLEST_FIRST_LAYER, HEIGHT_OVER_PLAIN * Spacings.of(reynolds, 0).height());
    List<Point> all = contours.stream().flatMap(contour -> contour.polygon().stream()).toList();
    List<Source> onWalls = new ArrayList<>();
    List<Source> atCorners = new ArrayList<>();
    for (Contour contour : contours) {
      for (int piece = 0; piece < contour.pieces(); piece++) {
        onWalls.addAll(alongPiece(contour, piece, all));
        double turn = contour.arriving(piece).angle(contour.leaving(piece));
        double size = turn > SHARP_TURN ? firstHeight : WIDEST / (1 + turn / HALVING_TURN);
        atCorners.add(new Source(contour.at(contour.breaks().get(piece)), size, 0));
      }
    }
    walls = new Cones(onWalls);
    corners = new Cones(atCorners);
    wakes = new Cones(List.of());
  }

  private Sizes(Sizes plain, Cones wakes) {
    firstHeight = plain.firstHeight;
    walls = plain.walls;
    corners = plain.corners;
    this.wakes = wakes;
  }

  Sizes withWakes(List<Source> sources) {
    List<Source> floored =
        sources.stream()
            .map(one -> new Source(one.place(), Math.max(firstHeight, one.size()), one.radius()))
            .toList();
    return new Sizes(this, new Cones(floored));
  }

  /** Returns the thickness of the layer that starts at a height above a wall. */
  double layer(Point foot, Point normal, double height, double fineness) {
    double usual =
        (firstHeight / LAYER_GROWTH + height) * StrictMath.expm1(LAYER_GROWTH / fineness);
    double step = usual;
    for (double share : new double[] {0, 0.5}) {
      Point point = foot.plus(normal.times(height + share * step));
      step = wakes.size(point, GROWTH_FROM_WAKES, usual * fineness) / fineness;
    }
    return step;
  }

  /** Returns the size of cells that are not stretched. */
  double at(Point point) {
    double size = wakes.size(point, GROWTH_FROM_WAKES, withoutWakes(point));
    return size + FAR_GROWTH * Math.max(0, point.length() - NEAR_REACH);
  }

  /** Returns the spacing along a wall. */
  double alongWall(Point point) {
    double plain = withoutWakes(point);
    double growth = GROWTH_FROM_WALLS / WAKE_STRETCH;
    return WAKE_STRETCH * wakes.size(point, growth, plain / WAKE_STRETCH);
  }

  private double withoutWakes(Point point) {
    double byCorners = corners.size(point, GROWTH_FROM_CORNERS, Double.POSITIVE_INFINITY);
    return walls.size(point, GROWTH_FROM_WALLS, byCorners);
  }

  private List<Source> alongPiece(Contour contour, int piece, List<Point> all) {
    double from = contour.breaks().get(piece);
    double to = contour.breaks().get(piece + 1);
    double reach = Math.min(CURVATURE_REACH * contour.period(), (to - from) / 2);
    double widest = Math.min(WIDEST, WIDEST_IN_OWN_CHORDS * contour.chord());
    double[] samples = contour.samples(piece);
    double half = (to - from) / samples.length / 2;
    List<Source> sources = new ArrayList<>();
    for (double start : samples) {
      double middle = Math.max(from + reach, Math.min(to - reach, start + half));
      Point before = contour.at(middle - reach);
      Point after = contour.at(middle + reach);
      double radius = before.distance(after) / 2 / Outline.turn(before, contour.at(middle), after);
      Point here = contour.at(start + half);
      Point step = contour.at(start + 2 * half).minus(contour.at(start));
      double gap = 2 * WallPoints.room(here, step.unit().left().times(-1), all);
      // In a slit, the layers rather thin out than take ever more columns.
      double narrowest = Math.max(firstHeight, Math.min(NARROWEST, gap));
      double size = Math.min(widest, Math.min(TURN_PER_CELL * radius, gap / CELLS_ACROSS_GAP));
      sources.add(new Source(here, Math.max(narrowest, size), step.length() / 2));
    }
    return sources;
  }
}
