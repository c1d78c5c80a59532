package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Stretching;
import java.util.ArrayList;
import java.util.List;

/** Spreads points along one side of an airfoil, with one on each of its corners. */
final class SurfacePoints {
  private static final int SAMPLES = 1500;

  private final Side side;

  /** One for each smooth piece, from the nose. */
  private final List<Stretching> pieces = new ArrayList<>();

  SurfacePoints(Side side, WallSpacing spacing) {
    this.side = side;
    double from = 0;
    for (double corner : side.corners()) {
      pieces.add(piece(from, corner, spacing));
      from = corner;
    }
    pieces.add(piece(from, 1, spacing));
  }

  /** Returns the cells that the spacing asks for at fineness 1. */
  int wantedCells() {
    return pieces.stream().mapToInt(piece -> piece.cells(1)).sum();
  }

  /** Returns the points from the nose, for a share of the wanted cells. */
  Point[] points(double share, double fineness) {
    List<Point> points = new ArrayList<>(List.of(side.at(0)));
    for (Stretching piece : pieces) {
      long unitCells = Math.max(1, Math.round(share * piece.cells(1)));
      long cells = Math.max(1, Math.round(fineness * unitCells));
      for (int i = 1; i <= cells; i++) {
        points.add(side.at(piece.at(i / (double) cells)));
      }
    }
    return points.toArray(Point[]::new);
  }

  private Stretching piece(double from, double to, WallSpacing spacing) {
    double[] places = new double[SAMPLES + 1];
    double[] density = new double[SAMPLES + 1];
    double step = 1e-7 * (to - from);
    for (int k = 0; k <= SAMPLES; k++) {
      // Samples crowd towards the ends, where the spacing changes fastest.
      double part = (1 - StrictMath.cos(Math.PI * k / SAMPLES)) / 2;
      places[k] = (1 - part) * from + part * to;
      double inwards = places[k] + (part < 0.5 ? step : -step);
      double speed = side.at(inwards).distance(side.at(places[k])) / step;
      density[k] = speed * spacing.density(side, places[k]);
    }
    return new Stretching(places, density);
  }
}
