package dev.burnish.mesh.generate.cgrid;

import dev.burnish.mesh.generate.AirfoilMesher;
import dev.burnish.mesh.generate.curves.Point;
import dev.burnish.mesh.generate.curves.Side;
import dev.burnish.mesh.generate.curves.Spacings;
import dev.burnish.mesh.generate.curves.Stretching;
import dev.burnish.mesh.generate.profile.Profile;

/**
 * The layers of a C-grid, and the curve that it grows from: up the lower side of the wake,
 * clockwise round the airfoil, and down the upper side of the wake.
 *
 * <p>Lengths are in chords at fineness 1.
 */
public final class GridPlan {
  /** At fineness 1. Where layers or corners would take more, the wall gets fewer points. */
  private static final int MOST_VERTICES = 19_700;

  /** The least share of its wanted points that the wall keeps. */
  private static final double LEAST_WALL_SHARE = 0.4;

  /** Over this length behind the edge, thin cells carry the boundary layer on before they open. */
  private static final double FAN_DELAY = 0.006;

  /** The length over which the wake cut turns from the trailing edge's bisector to the x axis. */
  private static final double WAKE_BEND = 0.3;

  private final double fineness;
  private final int wakeCells;
  private final int nose;
  private final Point[] curve;
  private final double[] baseFractions;
  private final Layers layers;

  public GridPlan(Profile airfoil, AirfoilMesher.Settings settings) {
    fineness = settings.fineness();
    double base = airfoil.base();
    Spacings spacings = Spacings.of(settings.reynolds(), base);
    WallSpacing wall = new WallSpacing(airfoil, spacings, settings.transition());
    double height = Math.min(spacings.height(), wall.tallestCell());
    baseFractions = base > 0 ? acrossBase(base, height) : new double[] {0};

    SurfacePoints lowerSide = new SurfacePoints(airfoil.lower(), wall);
    SurfacePoints upperSide = new SurfacePoints(airfoil.upper(), wall);
    double wanted = lowerSide.wantedCells() + upperSide.wantedCells();
    double share =
        settings.transition()
            ? 1
            : Math.max(
                LEAST_WALL_SHARE, Math.min(1, affordableWall(spacings, height, base) / wanted));
    Point[] lower = lowerSide.points(share, fineness);
    Point[] upper = upperSide.points(share, fineness);
    Stretching wake = spacings.alongWake(settings.farfield());
    wakeCells = wake.cells(fineness);
    nose = wakeCells + lower.length - 1;
    curve = new Point[nose + upper.length + wakeCells];
    for (int k = 0; k < lower.length; k++) {
      curve[nose - k] = lower[k];
    }
    System.arraycopy(upper, 0, curve, nose, upper.length);
    layWake(wake, bisector(airfoil));
    layers =
        new Layers(
            settings.transition()
                ? spacings.laminarLayers(height, settings.farfield(), settings.reynolds(), fineness)
                : spacings.layers(height, settings.farfield()),
            wallAdditions(height * spacings.wallSlope()),
            wakeAdditions(wake, spacings.wakeFan()));
    if (base > 0) {
      widenWake();
    }
  }

  Point[] curve() {
    return curve;
  }

  Layers layers() {
    return layers;
  }

  int layerCount() {
    return layers.shared().cells(fineness);
  }

  /** Returns the cells along the wake, which is also the column of the lower trailing edge. */
  int wakeCells() {
    return wakeCells;
  }

  int noseColumn() {
    return nose;
  }

  /** Returns the cells across the trailing edge: an even number, and none if it is sharp. */
  int baseCells() {
    return baseFractions.length - 1;
  }

  /** Returns a point of the strip behind a blunt edge, by its column and its row from below. */
  Point behindBase(int column, int row) {
    Point below = curve[column];
    Point above = curve[curve.length - 1 - column];
    double spread = spread(column);
    Point opening = new Point(0, spread * baseCells());
    return below.towards(above.minus(opening), baseFractions[row]).plus(new Point(0, spread * row));
  }

  /** Counts with the default far field, so that moving the far field leaves the wall as it is. */
  private static double affordableWall(Spacings spacings, double height, double base) {
    int wake = spacings.alongWake(AirfoilMesher.DEFAULT_FARFIELD).cells(1) + 1;
    int rows = spacings.layers(height, AirfoilMesher.DEFAULT_FARFIELD).cells(1) + 1;
    int strip = base > 0 ? 2 * Spacings.acrossBase(height, base).cells(1) * wake : 0;
    return (MOST_VERTICES - strip) / (double) rows - 2 * wake;
  }

  private double[] acrossBase(double base, double height) {
    Stretching half = Spacings.acrossBase(height, base);
    int cells = half.cells(fineness);
    double[] fractions = new double[2 * cells + 1];
    for (int row = 0; row <= cells; row++) {
      fractions[row] = half.at(row / (double) cells) / base;
      fractions[2 * cells - row] = 1 - fractions[row];
    }
    return fractions;
  }

  private static Point bisector(Profile airfoil) {
    return leaving(airfoil.upper()).plus(leaving(airfoil.lower())).unit();
  }

  private static Point leaving(Side side) {
    double before = side.corners().stream().reduce(0.998, Math::max);
    return side.at(1).minus(side.at(before)).unit();
  }

  private void layWake(Stretching wake, Point direction) {
    int upperTail = curve.length - 1 - wakeCells;
    for (int k = 1; k <= wakeCells; k++) {
      double distance = wake.at(k / (double) wakeCells);
      double bent = WAKE_BEND * distance / (WAKE_BEND + distance);
      Point offset = direction.times(bent).plus(new Point(distance - bent, 0));
      curve[wakeCells - k] = curve[wakeCells].plus(offset);
      curve[upperTail + k] = curve[upperTail].plus(offset);
    }
  }

  private double[] wallAdditions(double perLength) {
    double[] additions = new double[curve.length];
    for (int i = 0; i < curve.length; i++) {
      int wall = Math.max(wakeCells, Math.min(curve.length - 1 - wakeCells, i));
      double before = curve[wall].distance(curve[wall - 1]);
      additions[i] = perLength * fineness * (before + curve[wall].distance(curve[wall + 1])) / 2;
    }
    return additions;
  }

  private double[] wakeAdditions(Stretching wake, double fan) {
    double[] additions = new double[curve.length];
    for (int column = 0; column < wakeCells; column++) {
      double distance = wake.at((wakeCells - column) / (double) wakeCells);
      additions[column] = fan * distance * distance / (distance + FAN_DELAY);
      additions[curve.length - 1 - column] = additions[column];
    }
    return additions;
  }

  /** Parts the wake's two sides, so that the cells between them open like those outside. */
  private void widenWake() {
    for (int column = 0; column < wakeCells; column++) {
      Point half = new Point(0, spread(column) * baseCells() / 2);
      int opposite = curve.length - 1 - column;
      curve[column] = curve[column].minus(half);
      curve[opposite] = curve[opposite].plus(half);
    }
  }

  private double spread(int column) {
    return layers.wakeAdditions()[column] / fineness;
  }
}
