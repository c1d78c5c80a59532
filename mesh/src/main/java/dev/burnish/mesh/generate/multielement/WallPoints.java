package dev.burnish.mesh.generate.multielement;

import com.google.common.primitives.Doubles;
import dev.burnish.mesh.generate.curves.Contour;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Stretching;
import java.util.ArrayList;
import java.util.List;

/** Spreads points round an element, with one on each of its corners. */
final class WallPoints {
  private static final int SAMPLES_PER_CELL = 3;

  private WallPoints() {}

  /** Returns them counterclockwise. */
  static List<Point> of(Contour contour, Sizes sizes, double fineness) {
    List<Point> points = new ArrayList<>();
    for (int piece = 0; piece < contour.pieces(); piece++) {
      Stretching law = law(contour, piece, sizes);
      int cells = law.cells(fineness);
      for (int k = 0; k < cells; k++) {
        points.add(contour.at(law.at(k / (double) cells)));
      }
    }
    return points;
  }

  /**
   * Returns the radius of the largest circle that touches a wall at a point and holds no other.
   * Normals that are no longer than that never cross.
   */
  static double room(Point point, Point normal, List<Point> walls) {
    double curvature = 0;
    for (Point other : walls) {
      double dx = other.x() - point.x();
      double dy = other.y() - point.y();
      double rise = 2 * (dx * normal.x() + dy * normal.y());
      if (rise > curvature * (dx * dx + dy * dy)) {
        curvature = rise / (dx * dx + dy * dy);
      }
    }
    return 1 / curvature;
  }

  private static Stretching law(Contour contour, int piece, Sizes sizes) {
    double from = contour.breaks().get(piece);
    double to = contour.breaks().get(piece + 1);
    double nudge = 1e-5 * (to - from);
    List<Double> places = new ArrayList<>();
    List<Double> densities = new ArrayList<>();
    double place = from;
    while (true) {
      double inner = Math.min(place, to - nudge);
      double speed = contour.at(inner + nudge).distance(contour.at(inner)) / nudge;
      double density = speed / sizes.alongWall(contour.at(place));
      places.add(place);
      densities.add(density);
      if (place == to) {
        return new Stretching(Doubles.toArray(places), Doubles.toArray(densities));
      }
      place = Math.min(to, place + Math.min((to - from) / 8, 1 / (SAMPLES_PER_CELL * density)));
    }
  }
}
