package dev.burnish.mesh.generate;

/**
 * The spacings of a C-grid, and the curve that it grows from: up the lower side of the wake,
 * clockwise round the airfoil, and down the upper side of the wake.
 *
 * <p>Lengths are in chords at fineness 1. A growth is the logarithm of the ratio of two cells.
 */
final class GridPlan {
  private static final double TAIL_SPACING = 6e-4;
  private static final double WAKE_GROWTH_NEAR = 0.27;
  private static final double WAKE_GROWTH_FAR = 0.45;
  private static final double LAYER_GROWTH_NEAR = 0.23;
  private static final double LAYER_GROWTH_FAR = 0.45;
  private static final double INVISCID_GROWTH_NEAR = 0.14;
  private static final double INVISCID_GROWTH_FAR = 0.35;
  private static final double BASE_GROWTH = 0.35;

  /** For a flat plate's mean friction; the friction near an airfoil's nose is twice that. */
  private static final double PLATE_Y_PLUS = 0.6;

  /** The height of the cells on the wake cut, per unit of distance behind the airfoil. */
  private static final double WAKE_FAN = 0.004;

  private static final double VISCOUS_FADE_LAYERS = 50;

  /** Without a boundary layer, the height added to a first cell per unit of its length. */
  private static final double INVISCID_HEIGHT = 0.35;

  private static final double INVISCID_FADE_LAYERS = 6;

  /** The length over which the wake cut turns from the trailing edge's bisector to the x axis. */
  private static final double WAKE_BEND = 0.3;

  private final boolean viscous;
  private final double fineness;
  private final int wakeCells;
  private final int nose;
  private final Point[] curve;
  private final double[] additions;
  private final double[] baseFractions;
  private final Layers layers;

  GridPlan(Airfoil airfoil, AirfoilMesher.Settings settings) {
    viscous = settings.reynolds() > 0;
    fineness = settings.fineness();
    double base = airfoil.base();
    double tailSpacing = base > 0 ? Math.min(TAIL_SPACING, base) : TAIL_SPACING;
    SurfacePoints surface = new SurfacePoints(airfoil, tailSpacing);
    double height = Math.min(surface.endSpacing() / 2, yPlusHeight(settings.reynolds()));
    layers = layers(height, settings.farfield());
    baseFractions = base > 0 ? acrossBase(base, height) : new double[] {0};

    Point[] lower = surface.lower(fineness);
    Point[] upper = surface.upper(fineness);
    Stretching wake =
        Stretching.outward(tailSpacing, WAKE_GROWTH_NEAR, WAKE_GROWTH_FAR, settings.farfield());
    wakeCells = wake.cells(fineness);
    nose = wakeCells + lower.length - 1;
    curve = new Point[nose + upper.length + wakeCells];
    additions = new double[curve.length];
    for (int k = 0; k < lower.length; k++) {
      curve[nose - k] = lower[k];
    }
    System.arraycopy(upper, 0, curve, nose, upper.length);
    layWake(wake, bisector(airfoil));
    if (!viscous) {
      addHeightByLength();
    }
    if (base > 0) {
      widenWake();
    }
  }

  Point[] curve() {
    return curve;
  }

  /** Returns the height added to the first cell of each column. */
  double[] additions() {
    return additions;
  }

  Layers layers() {
    return layers;
  }

  int layerCount() {
    return layers.distances().cells(fineness);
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

  private static double yPlusHeight(double reynolds) {
    if (reynolds == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double friction = 0.026 / StrictMath.pow(reynolds, 1.0 / 7);
    return PLATE_Y_PLUS / (reynolds * Math.sqrt(friction / 2));
  }

  private Layers layers(double height, double farfield) {
    if (viscous) {
      return new Layers(
          Stretching.outward(height, LAYER_GROWTH_NEAR, LAYER_GROWTH_FAR, farfield),
          VISCOUS_FADE_LAYERS);
    }
    return new Layers(
        Stretching.outward(height, INVISCID_GROWTH_NEAR, INVISCID_GROWTH_FAR, farfield),
        INVISCID_FADE_LAYERS);
  }

  private double[] acrossBase(double base, double height) {
    double first = viscous ? height : 2 * height;
    Stretching half = Stretching.outward(first, BASE_GROWTH, BASE_GROWTH, base / 2);
    int cells = half.cells(fineness);
    double[] fractions = new double[2 * cells + 1];
    for (int row = 0; row <= cells; row++) {
      fractions[row] = half.at(row / (double) cells) / base;
      fractions[2 * cells - row] = 1 - fractions[row];
    }
    return fractions;
  }

  private static Point bisector(Airfoil airfoil) {
    Point upper = airfoil.upper().at(1).minus(airfoil.upper().at(0.998));
    Point lower = airfoil.lower().at(1).minus(airfoil.lower().at(0.998));
    return upper.unit().plus(lower.unit()).unit();
  }

  private void layWake(Stretching wake, Point direction) {
    int upperTail = curve.length - 1 - wakeCells;
    for (int k = 1; k <= wakeCells; k++) {
      double distance = wake.at(k / (double) wakeCells);
      double bent = WAKE_BEND * distance / (WAKE_BEND + distance);
      Point offset = direction.times(bent).plus(new Point(distance - bent, 0));
      curve[wakeCells - k] = curve[wakeCells].plus(offset);
      curve[upperTail + k] = curve[upperTail].plus(offset);
      // Thin cells just behind the edge carry the boundary layer on, and open only gradually.
      double fan = WAKE_FAN * distance * distance / (distance + 10 * TAIL_SPACING);
      additions[wakeCells - k] = fan;
      additions[upperTail + k] = fan;
    }
  }

  private void addHeightByLength() {
    int last = curve.length - 1;
    for (int i = 1; i < last; i++) {
      double length = (curve[i].distance(curve[i - 1]) + curve[i].distance(curve[i + 1])) / 2;
      double behind = Math.max(0, curve[i].x() - 1);
      // The far wake's cells lengthen too fast for their height to keep up.
      additions[i] = INVISCID_HEIGHT * fineness * length * (2 + behind) / (2 + 2 * behind);
    }
    additions[0] = additions[1] * curve[0].x() / curve[1].x();
    additions[last] = additions[last - 1] * curve[last].x() / curve[last - 1].x();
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
    return Math.max(0, additions[column] - additions[wakeCells]) / fineness;
  }
}
